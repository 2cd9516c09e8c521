package layout

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/ansi"
	"strbox/core/text/units"
	"strbox/tests/sample"
)

var (
	columns = units.Ruler{Unit: units.Columns}
	pieces  = []string{
		"a", "bc", "word", " ", " ", "  ", "é", "e\u0301", "東", "京", "😀", "🇩🇪", "\xFF", "\x1b[31m", "\x1b[0m",
	}
)

func TestPadReachesTheWidth(t *testing.T) {
	random := sample.New(1)
	for range 5000 {
		padder := Padder{columns, Alignment(random.IntN(3)), []byte(random.Pick(" ", "-=", "─", "東", ".東")), 1000}
		text, width := random.Text(6, pieces), random.IntN(20)
		got, err := padder.Append(nil, text, width)
		if err != nil || columns.Len(got) != max(width, columns.Len(text)) || !bytes.Contains(got, text) {
			t.Fatalf("%q to %d with %+v: got %q, %v", text, width, padder, got, err)
		}
	}
}

func TestShortenFitsAndKeepsSequences(t *testing.T) {
	random := sample.New(2)
	for range 5000 {
		text, width := random.Text(10, pieces), random.IntN(12)
		got := NewShortener(columns, width, []byte(random.Pick("…", "...", "")), random.IntN(2) == 0).Append(nil, text)
		fits, length := columns.Len(text) <= width, columns.Len(got)
		if fits && !bytes.Equal(got, text) || !fits && (length > width || length < width-1) ||
			!bytes.Equal(ansi.AppendSequences(nil, got), ansi.AppendSequences(nil, text)) {
			t.Fatalf("%q to %d: got %q", text, width, got)
		}
	}
}

func TestWrapFitsAndLosesOnlySpace(t *testing.T) {
	random := sample.New(3)
	for range 5000 {
		text, wrapper := random.Text(25, pieces), Wrapper{Ruler: columns, Width: 2 + random.IntN(12)}
		var lines []string
		err := wrapper.Wrap(text, func(line []byte) error {
			lines = append(lines, string(line))
			return nil
		})
		isTooWide := func(line string) bool { return columns.Len([]byte(line)) > wrapper.Width }
		keepsText := strings.ReplaceAll(strings.Join(lines, ""), " ", "") == strings.ReplaceAll(string(text), " ", "")
		if err != nil || slices.ContainsFunc(lines, isTooWide) || !keepsText {
			t.Fatalf("%q at %d: got %q, %v", text, wrapper.Width, lines, err)
		}
	}
}

func TestReverseKeepsItemsWhole(t *testing.T) {
	random := sample.New(4)
	for range 2000 {
		var text, want string
		for range random.IntN(10) {
			item := random.Pick(append([]string{"a"}, pieces[6:]...)...)
			text, want = text+item, item+want
		}
		if got := AppendReversed(nil, []byte(text), units.Ruler{Unit: units.Graphemes}); string(got) != want {
			t.Fatalf("%q: got %q, want %q", text, got, want)
		}
	}
}

// Greek letters take none of the fast paths that ASCII and Cyrillic do.
func TestWrapTreatsAllAlphabetsAlike(t *testing.T) {
	random := sample.New(9)
	wrapped := func(w Wrapper, text string) (lines string) {
		_ = w.Wrap([]byte(text), func(line []byte) error { lines += string(line) + "\n"; return nil })
		return lines
	}
	toGreek := strings.NewReplacer("a", "α", "я", "ω")
	for range 10000 {
		w := Wrapper{
			Ruler:      units.Ruler{Unit: units.Columns, Tabs: 4 * random.IntN(2)},
			Width:      1 + random.IntN(80),
			KeepWords:  random.IntN(3) == 0,
			KeepIndent: random.IntN(2) == 0,
		}
		text := string(random.Text(70,
			[]string{"a", "aaa", " ", " "},
			[]string{"a", " ", "aaaaaaa"},
			[]string{"я", "\t", "\u0301", "\x1b[1m", "東"}))
		if got, want := toGreek.Replace(wrapped(w, text)), wrapped(w, toGreek.Replace(text)); got != want {
			t.Fatalf("%q in %d: got %q, want %q", text, w.Width, got, want)
		}
	}
}
