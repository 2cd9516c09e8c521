package search

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/block"
	"strbox/tests/sample"
)

func boundsOfAll(m *Matcher, text []byte) (bounds []int) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		bounds = append(bounds, start, end)
	}
	return bounds
}

var listPieces = [][]string{{"a", "b", "s", "S", " ", "-"}, {"ß", "ẞ", "ſ", "k", "\u212A", "я", "Я", "の", "ﬃ", "fi", "ΐ"}, {"\xD1", "\x8F", "\xFF"}}

func randomOptions(random sample.Source) Options {
	coin := func(sides int) bool { return random.IntN(sides) == 0 }
	return Options{IgnoreCase: coin(2), Word: coin(3), AtStart: coin(5), AtEnd: coin(5), Raw: coin(4)}
}

func TestListEqualsItsLiteralsOneByOne(t *testing.T) {
	random := sample.New(1)
	for round := range 1500 {
		options := randomOptions(random)
		var patterns [][]byte
		var singles []*Matcher
		for len(patterns) < 2+round%7 {
			if pattern := random.Text(3, listPieces...); len(pattern) > 0 {
				single, _ := Compile(pattern, options)
				patterns, singles = append(patterns, pattern), append(singles, single)
			}
		}
		list, err := CompileList(patterns, options)
		if err != nil {
			t.Fatal(err)
		}
		m, _ := list()
		for _, size := range []int{2, 4, 4, 12, 12, 300} {
			text := random.Text(size, listPieces...)
			var want []int
			for from := 0; ; from = want[len(want)-1] {
				bestStart, bestEnd := len(text), 0
				for _, single := range singles {
					if start, end := single.Find(text, from); start >= 0 && (start < bestStart || start == bestStart && end > bestEnd) {
						bestStart, bestEnd = start, end
					}
				}
				if bestEnd == 0 {
					break
				}
				want = append(want, bestStart, bestEnd)
			}
			var picks block.Picks
			m.PickLines(block.Lines{Text: append(text, '\n'), Terminator: '\n'}, &picks)
			if got := boundsOfAll(m, text); !slices.Equal(got, want) || m.Matches(text) != (want != nil) || (picks.Count == 1) != (want != nil) {
				t.Fatalf("%q %+v in %q: got %v and %d lines, want %v", patterns, options, text, got, picks.Count, want)
			}
		}
	}
}

func TestAlternationEqualsItsRegex(t *testing.T) {
	defer func(usual int) { manyWords = usual }(manyWords)
	random, taken := sample.New(2), 0
	for range 1500 {
		options := randomOptions(random)
		options.Syntax = Regex
		var words []string
		before, after := random.Pick("", "", "", `\b`, "^"), random.Pick("", "", "", `\b`, "$")
		for range 1 + random.IntN(6) {
			words = append(words, before+regexp.QuoteMeta(random.Pick("a", "s", "k", "я", ".")+string(random.Text(3, listPieces[:2]...)))+after)
		}
		pattern := strings.Join(words, "|") + random.Pick("", "", "", "", "", "|", "+", "|b")
		if random.IntN(2) == 0 {
			pattern = random.Pick("", "(?i)") + random.Pick("", `\b`, "^") + random.Pick("(", "(?:") + pattern + ")" + random.Pick("", `\b`, "$", "|(b)")
		}
		manyWords = 1
		fast, fastErr := Compile([]byte(pattern), options)
		manyWords = 100
		simple, err := Compile([]byte(pattern), options)
		if (err == nil) != (fastErr == nil) || err == nil && fast.Groups() != simple.Groups() {
			t.Fatalf("%q: got %v, want %v", pattern, fastErr, err)
		}
		if err != nil || fast.list == nil {
			continue
		}
		taken++
		for _, size := range []int{2, 4, 12, 12, 300} {
			text := random.Text(size, listPieces...)
			if got, want := boundsOfAll(fast, text), boundsOfAll(simple, text); !slices.Equal(got, want) {
				t.Fatalf("%q %+v in %q: got %v, want %v", pattern, options, text, got, want)
			}
		}
	}
	if taken < 500 {
		t.Errorf("only %d regexes were taken for words", taken)
	}
}
