package csv

import (
	"fmt"
	"iter"
	"strings"
	"testing"

	"strbox/tests/sample"
)

func guess(text string) Guess {
	rows := func(separator byte) iter.Seq[[]byte] {
		return func(yield func([]byte) bool) {
			for rest := []byte(text + "\n"); len(rest) > 0; {
				size := Dialect{Separator: separator, Terminator: '\n'}.FirstRow(rest)
				if separator == 0 || size == 0 {
					size = strings.IndexByte(string(rest), '\n') + 1
				}
				if !yield(rest[:size-1]) {
					return
				}
				rest = rest[size:]
			}
		}
	}
	found, _ := GuessSeparator(rows, true)
	return found
}

func TestGuessSeparator(t *testing.T) {
	for text, want := range map[string]string{
		"a": ",", "a;b;c,d": ";", `"a";"b,c,d"`: ";", "\n;;\n \na|b": "|", "\"a,\n,\"\tb": "\t", `5" a;b`: ";",
		`"a";b,c,d`: ";", `"a",b;c;d`: ",", `"a" b,c`: ",",
		"1,5;2,5": ";", "-1.234,5\t3,5 €": "\t", "Cola 0,5l;1,99": ";",
		"1,2,3,a;b": ",", "1.5,2.5,3;x": ",", "a1,2 b,c;d": ",", "1,5|2,5": ",",
		"a,b;c\nd;e": ";", "a,b;c\n\nd,e": ",", "a,b;c": ",;", "a,b;c\nd": ",;", "a;b|c\nd;e|f": ";|",
		strings.Repeat("a,b;c\n", 19) + "d;e": ";", strings.Repeat("a,b;c\n", 20) + "d;e": ",;",
	} {
		found := guess(text)
		if got := strings.TrimSuffix(string([]byte{found.Separator, found.Rival}), "\x00"); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

// Spreadsheets quote the cells that need it, all text, or all cells.
// With a decimal comma, they use a semicolon or a tab.
func TestTablesAsSpreadsheetsWriteThem(t *testing.T) {
	random := sample.New(2)
	for range sample.Rounds(5000) {
		separator, quoting := random.Pick(",", ";", "\t"), random.Pick("needed", "text", "all")
		decimal, group := ".", ","
		if separator != "," && random.IntN(4) > 0 {
			decimal, group = ",", random.Pick(".", " ", "\u00a0")
		}
		isNumeric := make([]bool, 2+random.IntN(4))
		for i := range isNumeric {
			isNumeric[i] = random.IntN(2) == 0
		}
		var rows []string
		for row, hasHeader := 0, random.IntN(2) == 0; row < 25; row++ {
			var cells []string
			for _, isNumber := range isNumeric {
				cell := random.Pick("Tee", "Möwe 2", `5" nail`, "two\nlines", "a"+separator+" b", "2024-03-01", "12:30")
				if isNumber = isNumber && (row > 0 || !hasHeader); isNumber {
					thousands := random.Pick("", "", "1"+group)
					if group == "," && separator != "," {
						thousands = ""
					}
					cell = fmt.Sprint(random.Pick("", "-", "€"), thousands, 100+random.IntN(900),
						random.Pick("", decimal+"5", decimal+"25"), random.Pick("", "", " %", "E+03"))
				} else if quoting != "needed" {
					cell += random.Pick("", ", c, d", "; e")
				}
				if quoting == "all" || quoting == "text" && !isNumber || strings.ContainsAny(cell, "\"\n"+separator) {
					cell = string(AppendQuoted(nil, []byte(cell)))
				}
				cells = append(cells, cell)
			}
			rows = append(rows, strings.Join(cells, separator))
		}
		if got := guess(strings.Join(rows, "\n")); got != (Guess{Separator: separator[0]}) {
			t.Fatalf("%q: got %q", rows[:2], got)
		}
	}
}
