package search

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// tricky has characters that fold to one another, with lengths that change both ways.
var tricky = []string{
	"s", "S", "ß", "ẞ", "ſ", "f", "i", "I", "ﬃ", "ﬁ", "İ", "\u0307",
	"k", "\u212A", "Ⱥ", "ⱥ", "в", "В", "ᲀ", " ", "\xC3", "\x9F",
}

func boundariesOf(text []byte) []int {
	var boundaries []int
	for at := range string(text) {
		boundaries = append(boundaries, at)
	}
	return append(boundaries, len(text))
}

func symbolsIn(text []byte, fold bool) (all []rune) {
	for len(text) > 0 {
		r, size := chars.First(text)
		folded, count := casing.Fold.Of(r)
		if !fold {
			folded[0], count = r, 1
		}
		all, text = append(all, folded[:count]...), text[size:]
	}
	return all
}

func isWholeWord(text []byte, start, end int) bool {
	before, _ := chars.Last(append([]byte(" "), text[:start]...))
	after, _ := chars.First(append(slices.Clone(text[end:]), ' '))
	return !chars.IsWord(before) && !chars.IsWord(after)
}

// naiveMatches tries every run of whole characters.
func naiveMatches(text, needle []byte, options Options) (matches [][2]int) {
	boundaries, want := boundariesOf(text), symbolsIn(needle, options.IgnoreCase)
	for i, start := range boundaries {
		for _, end := range boundaries[i:min(i+len(want)+1, len(boundaries))] {
			isInPlace := (!options.AtStart || start == 0) && (!options.AtEnd || end == len(text))
			isEqual := slices.Equal(symbolsIn(text[start:end], options.IgnoreCase), want)
			if isInPlace && isEqual && (!options.Word || isWholeWord(text, start, end)) {
				matches = append(matches, [2]int{start, end})
			}
		}
	}
	return matches
}

func TestLiteralsEqualNaiveSearch(t *testing.T) {
	random, matched := sample.New(1), 0
	for range 4000 {
		first := random.IntN(len(tricky))
		alphabet := append(slices.Clone(tricky[first:min(first+7, len(tricky))]), " ")
		options := Options{
			IgnoreCase: random.IntN(3) > 0,
			Word:       random.IntN(4) == 0,
			AtStart:    random.IntN(8) == 0,
			AtEnd:      random.IntN(8) == 0,
		}
		needle := append(random.Text(4, alphabet), random.Pick(alphabet...)...)
		matcher := compileLiteral(needle, options)
		for range 5 {
			text := random.Text(1+random.IntN(60), alphabet)
			from := boundariesOf(text)[random.IntN(chars.Count(text)+1)/2]
			all := naiveMatches(text, needle, options)
			wantFirst, wantLast := [2]int{-1, -1}, [2]int{-1, -1}
			if i := slices.IndexFunc(all, func(match [2]int) bool { return match[0] >= from }); i >= 0 {
				wantFirst = all[i]
			}
			if len(all) > 0 {
				wantLast, matched = all[len(all)-1], matched+1
			}
			if start, end := matcher.Find(text, from); [2]int{start, end} != wantFirst {
				t.Fatalf("%q in %q from %d with %+v: got %d to %d, want %v",
					needle, text, from, options, start, end, wantFirst)
			}
			if options.AtStart || options.AtEnd {
				continue
			}
			if start, end := matcher.Last(text, len(text)); [2]int{start, end} != wantLast {
				t.Fatalf("last %q in %q with %+v: got %d to %d, want %v", needle, text, options, start, end, wantLast)
			}
		}
	}
	if matched < 2000 {
		t.Errorf("only %d texts had a match", matched)
	}
}

// A search that is quadratic in these would outlast the time limit of the tests.
func TestNearMatchesInHugeRecords(t *testing.T) {
	const size = 1 << 20
	many := strings.Repeat
	for _, c := range []struct {
		pattern, text string
		options       Options
	}{
		{many("a", 50000) + "e" + many("a", 50000), many("a", size), Options{}},
		{many("A", 100000) + "b", many("a", size), Options{IgnoreCase: true}},
		{many("s", 100001), many("ß", size), Options{IgnoreCase: true}},
		{many("ab ", 30000) + "a", many("ab ", size), Options{Word: true}},
		{many("*a", 60) + "?b*", many("a", size), Options{Syntax: Glob}},
		{"a{1000}a{1000}[bc]", many("a", 10*size), Options{Syntax: Regex}},
		{"(a+)+(b|cd)", many("a", size), Options{Syntax: Regex}},
		{"a.*[bc]$", "b" + many("a", size), Options{Syntax: Regex, Word: true}},
		{"", many("\x1b]", size), Options{}},
	} {
		matcher, err := Compile([]byte(c.pattern), c.options)
		if c.pattern == "" {
			matcher = Sequences()
		}
		if err != nil || matcher.Matches([]byte(c.text)) {
			t.Errorf("%.20q...: a match, or the error %v", c.pattern, err)
		}
	}
}

func TestMisleadingProbeStillFinds(t *testing.T) {
	needle := []byte(strings.Repeat("a", 40) + "e" + strings.Repeat("a", 40))
	text := append(bytes.Repeat([]byte("a"), 5000), needle...)
	if start, _ := newByteFinder(needle).find(text, 3); start != 5000 {
		t.Errorf("got %d, want 5000", start)
	}
}
