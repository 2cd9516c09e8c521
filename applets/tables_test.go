package applets

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"strbox/tests/sample"
)

// randomTable returns rows of three cells below a header, and a way in which they may be saved.
func randomTable(random sample.Source, count int) (rows [][]string, text []byte) {
	separator, ending := random.Pick(",", ";", "\t", "|"), random.Pick("\n", "\r\n")
	rows = [][]string{{"a", "b", "c"}}
	for range count {
		cell := func() string {
			return string(random.Text(12, sample.ASCII, sample.Scripts, []string{`"`, ",", ";", "\t", "\n", "|"}))
		}
		rows = append(rows, []string{cell(), "x" + cell(), cell()})
	}
	for _, row := range rows {
		for i, cell := range row {
			if strings.ContainsAny(cell, "\"\n"+separator) || random.IntN(4) == 0 {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			text = append(text, cell+[]string{separator, separator, ending}[i]...)
		}
	}
	return rows, bytes.TrimSuffix(text, []byte(random.Pick("", ending)))
}

func readCSV(text []byte, separator byte) ([][]string, error) {
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma, reader.FieldsPerRecord = rune(separator), -1
	return reader.ReadAll()
}

func sameRows(a, b [][]string) bool { return slices.EqualFunc(a, b, slices.Equal) }

func TestCSVEqualsLibrary(t *testing.T) {
	random := sample.New(3)
	for round := range sample.Rounds(400) {
		count := random.IntN(9)
		if round == 0 {
			count = 30000 // enough for the workers
		}
		rows, text := randomTable(random, count)
		separator := text[bytes.IndexAny(text, ",;\t|")]
		var picked, edited [][]string
		for i, row := range rows {
			picked = append(picked, []string{row[2], row[1]})
			edited = append(edited, []string{row[0], strings.Replace(row[1], "x", "\",\n;", min(i, 1)), row[2]})
		}
		for _, c := range []struct {
			call []string
			want [][]string
		}{
			{[]string{"ssplit", "--csv", "-f", "c,B"}, picked},
			{[]string{"sreplace", "--csv", "--in-field", "b", "-m1", "x", "\",\n;"}, edited},
			{words("schain --csv match --in-field b x then split --complement -f a then split -f c,b"), picked},
		} {
			got := run(text, slices.Insert(c.call, 1, "--threads=3")...)
			read, err := readCSV([]byte(got.stdout), separator)
			if err != nil || got.stderr != "" || !sameRows(read, c.want) {
				t.Fatalf("%q on %.300q: got %.300q, %v", c.call, text, got, err)
			}
		}
	}
}

// checkAnyCSV takes any bytes: an edit that changes nothing gives them back, and what the library reads, we read alike.
func checkAnyCSV(t *testing.T, text []byte) {
	got := run(text, "schain", "--raw", "--csv", "--field-sep=,", "rev", "-ubytes", "--in-match", `\z`)
	stopsAtOpenQuote := strings.Contains(got.stderr, "never closed") && bytes.HasPrefix(text, []byte(got.stdout))
	if got.stdout != string(text) && !stopsAtOpenQuote {
		t.Fatalf("%q came back as %q", text, got)
	}
	want, err := readCSV(text, ',')
	// The library drops a CR at some line ends, and knows no line sep=.
	isReadOtherwise := bytes.Contains(text, []byte("\r")) || bytes.Contains(bytes.ToLower(text), []byte("sep="))
	if err != nil || isReadOtherwise || !utf8.Valid(text) {
		return
	}
	var rows [][]string
	got = run(text, "ssplit", "--raw", "--csv", "--field-sep=,", "--json", "--unless", "^$")
	for line := range strings.Lines(got.stdout) {
		var row []string
		if json.Unmarshal([]byte(line), &row) == nil {
			rows = append(rows, row)
		}
	}
	if !sameRows(rows, want) {
		t.Fatalf("%q: got %q, want %q", text, rows, want)
	}
}

func TestAnyCSV(t *testing.T) {
	random := sample.New(4)
	anyQuotes := []string{`"`, `""`, ",", `"a,b"`, "\n", "a", " "}
	pairedQuotes := []string{",", "\n", `""`, "abcdefgh"}
	for range sample.Rounds(3000) {
		checkAnyCSV(t, random.Text(60, anyQuotes, pairedQuotes, sample.LineEnds))
	}
}

func FuzzCSV(f *testing.F) {
	f.Add([]byte("a,\"b\n\"\"c\",\n\n\"\",d"))
	f.Fuzz(checkAnyCSV)
}

// randomCondition returns flags, and the lines that they choose by the words of the manual.
func randomCondition(random sample.Source, lines []string) (flags []string, chosen []bool) {
	chosen = slices.Repeat([]bool{true}, len(lines))
	need := func(flag, value string, holds func(i int) bool) {
		flags = append(flags, flag, value)
		for i := range chosen {
			chosen[i] = holds(i) && chosen[i]
		}
	}
	has := func(i int, text string) bool { return strings.Contains(lines[i], text) }
	for len(flags) == 0 {
		if random.IntN(4) == 0 {
			need("--if", "a", func(i int) bool { return has(i, "a") })
		}
		if random.IntN(4) == 0 {
			need("--unless", "b$", func(i int) bool { return !strings.HasSuffix(lines[i], "b") })
		}
		a, b := 1+random.IntN(len(lines)+2), 1+random.IntN(5)
		if random.IntN(3) == 0 {
			lists := []string{
				fmt.Sprint(a, "-"), fmt.Sprint(b, ",", a, "-", a+b), fmt.Sprint(-b, "-"), fmt.Sprint(a, "-", -b),
			}
			kind := random.IntN(len(lists))
			need("--in-lines", lists[kind], func(i int) bool {
				n, back := i+1, len(lines)-i
				return []bool{n >= a, n == b || a <= n && n <= a+b, back <= b, n >= a && back >= b}[kind]
			})
		}
		since, until := random.IntN(4) == 0, random.IntN(4) == 0
		inside := !since
		inRange := func(i int) bool {
			was := inside
			inside = was && !(until && has(i, "]")) || !was && since && has(i, "[")
			return was || inside
		}
		if since && until {
			flags = append(flags, "--until", "]")
		}
		if since {
			need("--since", `\[`, inRange)
		} else if until {
			need("--until", "]", inRange)
		}
	}
	return flags, chosen
}

func TestConditions(t *testing.T) {
	random := sample.New(5)
	for round := range sample.Rounds(1500) {
		lines := make([]string, 1+random.IntN(30))
		if round%300 == 0 {
			lines = make([]string, 150000) // many blocks
		}
		for i := range lines {
			lines[i] = "x" + string(random.Text(3, []string{"a", "b", "c", "c", "c", "[", "]"}))
		}
		flags, chosen := randomCondition(random, lines)
		var input []byte
		var upper, words, picked, others, padded strings.Builder
		widest := 0
		for i, line := range lines {
			if chosen[i] {
				widest = max(widest, len(line))
			}
		}
		for i, line := range lines {
			ending := random.Pick("\n", "\r\n")
			if i == len(lines)-1 && random.IntN(2) == 0 {
				ending = ""
			}
			input = append(input, line+ending...)
			if chosen[i] {
				upper.WriteString(strings.ToUpper(line) + ending)
				words.WriteString(strings.ToUpper(line[1:]) + ending)
				padded.WriteString(fmt.Sprintf("%-*s", widest, line) + ending)
				picked.WriteString(line + ending)
				continue
			}
			for _, result := range []*strings.Builder{&upper, &words, &padded, &others} {
				result.WriteString(line + ending)
			}
		}
		for _, c := range []struct {
			before, after []string
			want          string
		}{
			{[]string{"supper"}, nil, upper.String()},
			{[]string{"spad"}, []string{"auto"}, padded.String()},
			{[]string{"schain"}, strings.Fields("split --at 1 then remove --line x then upper"), words.String()},
			{[]string{"slines"}, nil, picked.String()},
			{[]string{"schain", "append", "", "then", "lines", "-v"}, nil, others.String()},
		} {
			call := slices.Concat(c.before, flags, c.after)
			if got := run(input, call...); got.stdout != c.want || got.stderr != "" {
				t.Fatalf("%q on %.200q: got %.200q, want %.200q", call, input, got, c.want)
			}
		}
	}
}

// A file is shared among the workers in sections, some of which end within a cell.
// With --eol crlf there is no fast path.
func TestPickedCellsOfFilesEqualSimplePath(t *testing.T) {
	random := sample.New(6)
	cells := []string{
		"", " ", "a", "bc d", `5" e`, `""`, `"f"`, `"g,h"`, `"i""j"`, `"k"l`, "m\rn", "é;",
		strings.Repeat("o", 70), `"` + strings.Repeat("p", 64) + `"`,
	}
	for round, rarity := range []int{1, 3, 20, 200, 1 << 30} {
		text := []byte("x,y,z\n")
		for len(text) < 3<<20 {
			row := []string{random.Pick(cells...), random.Pick(cells...), random.Pick(cells...)}
			if random.IntN(rarity) == 0 {
				row[random.IntN(3)] = "\"q\nr,s,t\n,\"\"\n\""
			}
			if random.IntN(50000) == 0 {
				row = row[:random.IntN(3)]
			}
			text = append(text, strings.Join(row, ",")+random.Pick("\n", "\r\n")...)
		}
		path := filepath.Join(t.TempDir(), "table")
		if err := os.WriteFile(path, text, 0o666); err != nil {
			t.Fatal(err)
		}
		flags := [][]string{{"-f", "z,x"}, {"-f", "-1,1-2", "-o", ";"}, {"--complement", "-f", "y"}}[round%3]
		call := slices.Concat([]string{"ssplit", "--csv", "--files"}, flags)
		want := run(nil, append(call, "--threads=1", "--eol=crlf", path)...)
		want.stdout = strings.ReplaceAll(want.stdout, "\r\n", "\n")
		for _, threads := range []string{"--threads=1", "--threads=3"} {
			if got := run(nil, append(call, threads, path)...); got != want || got.status != 0 {
				t.Errorf("%q %s, a line end in one row of %d: the results differ; %q and %q",
					call, threads, rarity, got.stderr, want.stderr)
			}
		}
	}
}

func TestColumnsEqualNaiveVersion(t *testing.T) {
	random := sample.New(7)
	ascii, mixed := []string{"b", "cde", "~", " ", "\t", "  "}, []string{"f", " ", " ", "é", "\u00a0"}
	for range sample.Rounds(1000) {
		var lines []string
		var widths []int
		for range 1 + random.IntN(4) {
			size := []int{8, 100, 100, 5000}[random.IntN(4)]
			line := "a" + string(random.Text(size, ascii, mixed))
			lines = append(lines, line)
			for i, word := range strings.Fields(line) {
				if i == len(widths) {
					widths = append(widths, 0)
				}
				widths[i] = max(widths[i], utf8.RuneCountInString(word))
			}
		}
		var want strings.Builder
		for _, line := range lines {
			cells := strings.Fields(line)
			for i := range cells {
				width := -widths[i]
				if i == 1 {
					width = widths[i]
				}
				cells[i] = fmt.Sprintf("%*s", width, cells[i])
			}
			want.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
		}
		if got := run([]byte(strings.Join(lines, "\n")), "scolumn", "-r2"); got.stdout != want.String() {
			t.Fatalf("%.200q: got %.200q, want %.200q", lines, got, want.String())
		}
	}
}

// STRINGs are tested one by one, and the lines of an input many at once.
func TestMatchesInFieldsEqualSimplePath(t *testing.T) {
	random := sample.New(9)
	for range sample.Rounds(1500) {
		var rows []string
		for range 1 + random.IntN(12) {
			cell := func() string { return random.Pick("", "a", "ab", "b a", `"a"`, `"a,b"`, `"a""b"`, "B") }
			rows = append(rows, cell()+","+cell()+","+cell())
		}
		format := random.Pick("", "--csv")
		list := random.Pick("1", "2", "3", "3,1", "2-", "4", "5-")
		pattern := random.Pick("a", "-i b", "-x a", "-w a", "-v ab", `a"b`, "a,b", "-E ^a$", "-E a.b", "-E ^$", "-g a*")
		call := strings.Fields("smatch --no-warn --field-sep , " + format + " --in-field " + list + " " + pattern)
		got := run([]byte(strings.Join(rows, random.Pick("\n", "\r\n"))+"\n"), call...)
		if want := run(nil, slices.Concat(call, []string{"--"}, rows)...); got != want {
			t.Fatalf("%q on %q: got %q, want %q", call, rows, got, want)
		}
	}
}
