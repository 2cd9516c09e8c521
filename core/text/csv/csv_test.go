package csv

import (
	"bytes"
	"slices"
	"testing"

	"strbox/tests/sample"
)

// naiveRows cuts whole rows into cells, with their quotes and line ends, one byte at a time.
func naiveRows(text []byte, d Dialect) (rows [][]string, rest []byte) {
	var row []string
	rowStart, cellStart := 0, 0
	inside, mayOpen := false, true
	for at, b := range text {
		endsRow := b == d.Terminator || d.LoneCR && b == '\r' && !bytes.HasPrefix(text[at+1:], []byte("\n"))
		switch {
		case b == '"' && (inside || mayOpen):
			inside, mayOpen = !inside, true
		case !inside && (endsRow || b == d.Separator):
			row, cellStart, mayOpen = append(row, string(text[cellStart:at+1])), at+1, true
			if endsRow {
				rows, row, rowStart = append(rows, row), nil, at+1
			}
		default:
			mayOpen = false
		}
	}
	return rows, text[rowStart:]
}

func checkScanner(t *testing.T, text []byte, loneCR bool) {
	d := Dialect{Separator: ',', Terminator: '\n', LoneCR: loneCR}
	rows, rest := naiveRows(text, d)
	index, ragged, loose := 0, -1, -1
	err := d.EachRow(text, func(start, end int) error {
		row := text[start : end-1]
		var offsets, want []int
		for at, i := -1, 0; i < len(rows[index])-1; i++ {
			at += len(rows[index][i])
			want = append(want, at)
		}
		for at := CellEnd(row, ','); at < len(row); at += 1 + CellEnd(row[at+1:], ',') {
			offsets = append(offsets, at)
		}
		if !slices.Equal(offsets, want) || !slices.Equal(slices.Collect(SeparatorOffsets(row, ',')), want) || d.FirstRow(text[start:]) != end-start {
			t.Fatalf("%q: row %q has separators at %v, want %v", text, row, offsets, want)
		}
		if ragged < 0 && len(want) != 1 && !IsEmptyRow(row, ',') {
			ragged = start
		}
		if record := bytes.TrimSuffix(row, []byte("\r")); loose < 0 && FirstLoose(record, ',') != nil {
			loose = start
		}
		index++
		return nil
	})
	whole := len(text) - len(rest)
	if err != nil || index != len(rows) || d.WholeRows(text, new(Progress)) != whole || d.IndexRagged(text, 2) != ragged {
		t.Fatalf("%q: %d rows, want %d in %d bytes, ragged from %d", text, index, len(rows), whole, ragged)
	}
	if at := d.IndexLoose(text[:whole]); !loneCR && (min(at, 0) != min(loose, 0) || at >= 0 && d.WholeRows(text[:at], new(Progress)) != loose) {
		t.Fatalf("%q: text after a quote at %d, want in the row at %d", text, at, loose)
	}
	// A scan that goes on from its progress finds the same first rows.
	var progress Progress
	for size := 0; size <= len(text); size += 23 {
		_, rest := naiveRows(text[:size], d)
		if got := d.WholeRows(text[:size], &progress); got != size-len(rest) {
			t.Fatalf("%q: whole rows in %d bytes, want %d", text[:size], got, size-len(rest))
		}
	}
}

func TestScannerEqualsNaive(t *testing.T) {
	random := sample.New(1)
	for range 5000 {
		text := random.Text(200, []string{`"`, `""`, ",", `,"`, `",`}, []string{"\n", "\r\n", "\r", `"` + "\n"}, []string{"a", " ", "é", "0123456789abcdef"})
		checkScanner(t, text, random.IntN(4) == 0)
	}
}

func FuzzScanner(f *testing.F) {
	f.Add([]byte("a,\"b\r\n\"\"c\",5\" d\r\n\"e\"f\",\"\n"), false)
	f.Fuzz(checkScanner)
}
