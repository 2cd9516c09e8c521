package csv

import (
	"bytes"
	"slices"
	"strings"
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
	d := Dialect{Separator: ',', Terminator: '\n', KnowsCRLF: true, LoneCR: loneCR}
	rows, rest := naiveRows(text, d)
	var want []Stretch
	start := 0
	for _, cells := range rows {
		end := start + len(strings.Join(cells, ""))
		row := text[start : end-1]
		var offsets, separators []int
		for at, i := -1, 0; i < len(cells)-1; i++ {
			at += len(cells[i])
			separators = append(separators, at)
		}
		for at := CellEnd(row, ','); at < len(row); at += 1 + CellEnd(row[at+1:], ',') {
			offsets = append(offsets, at)
		}
		yielded := slices.Collect(SeparatorOffsets(row, ','))
		if !slices.Equal(offsets, separators) || !slices.Equal(yielded, separators) {
			t.Fatalf("%q: row %q has separators at %v and %v, want %v", text, row, offsets, yielded, separators)
		}
		if got := d.FirstRow(text[start:]); got != end-start {
			t.Fatalf("%q: row %q takes %d bytes, want %d", text, row, got, end-start)
		}
		isLoose := FirstLoose(bytes.TrimSuffix(row, []byte("\r")), ',') != nil
		isOdd := len(cells) != 2 || IsEmptyRow(row, ',') || bytes.Contains(row, []byte("\n")) || isLoose
		if last := len(want) - 1; !isOdd && last >= 0 && !want[last].Odd {
			want[last].End = end
			want[last].Rows++
		} else {
			want = append(want, Stretch{start, end, 1, isOdd})
		}
		start = end
	}
	withoutLoneCR := Dialect{Separator: ',', Terminator: '\n', KnowsCRLF: true}
	if got := slices.Collect(new(Index).Stretches(withoutLoneCR, text, 2)); !loneCR && !slices.Equal(got, want) {
		t.Fatalf("%q: got %v, want %v", text, got, want)
	}
	if got := d.WholeRows(text, new(Progress)); got != len(text)-len(rest) {
		t.Fatalf("%q: the whole rows take %d bytes, want all but %q", text, got, rest)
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
	for range sample.Rounds(5000) {
		text := random.Text(200,
			[]string{`"`, `""`, ",", `,"`, `",`},
			[]string{"\n", "\r\n", "\r", `"` + "\n"},
			[]string{"a", " ", "é", "0123456789abcdef"})
		checkScanner(t, text, random.IntN(4) == 0)
	}
}

func FuzzScanner(f *testing.F) {
	f.Add([]byte("a,\"b\r\n\"\"c\",5\" d\r\n\"e\"f\",\"\n"), false)
	f.Fuzz(checkScanner)
}
