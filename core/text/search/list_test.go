package search

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/regex"
	"strbox/tests/sample"
)

func boundsOfAll(m *Matcher, text []byte) (bounds []int) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		bounds = append(bounds, start, end)
	}
	return bounds
}

var listPieces = [][]string{
	{"a", "b", "s", "S", " ", "-"},
	{"ß", "ẞ", "ſ", "k", "\u212A", "я", "Я", "の", "ﬃ", "fi", "ΐ"},
	{"\xD1", "\x8F", "\xFF"},
}

func randomOptions(random sample.Source) Options {
	coin := func(sides int) bool { return random.IntN(sides) == 0 }
	return Options{IgnoreCase: coin(2), Word: coin(3), AtStart: coin(5), AtEnd: coin(5), Raw: coin(4)}
}

func TestListEqualsItsLiteralsOneByOne(t *testing.T) {
	random := sample.New(1)
	for round := range sample.Rounds(1500) {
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
		m := list()
		for _, size := range []int{2, 4, 4, 12, 12, 300} {
			text := random.Text(size, listPieces...)
			var want []int
			for from := 0; ; from = want[len(want)-1] {
				bestStart, bestEnd := len(text), 0
				for _, single := range singles {
					start, end := single.Find(text, from)
					if start >= 0 && (start < bestStart || start == bestStart && end > bestEnd) {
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
			got, hasMatch := boundsOfAll(m, text), want != nil
			if !slices.Equal(got, want) || m.Matches(text) != hasMatch || (picks.Count == 1) != hasMatch {
				t.Fatalf("%q %+v in %q: got %v and %d lines, want %v", patterns, options, text, got, picks.Count, want)
			}
		}
	}
}

func TestAlternationEqualsItsRegex(t *testing.T) {
	defer func(usual int) { manyWords = usual }(manyWords)
	random, taken := sample.New(2), 0
	rounds := sample.Rounds(1500)
	for range rounds {
		options := randomOptions(random)
		options.Syntax = Regex
		var words []string
		before, after := random.Pick("", "", "", `\b`, "^"), random.Pick("", "", "", `\b`, "$")
		for range 1 + random.IntN(6) {
			word := random.Pick("a", "s", "k", "я", ".") + string(random.Text(3, listPieces[:2]...))
			words = append(words, before+regexp.QuoteMeta(word)+after)
		}
		pattern := strings.Join(words, "|") + random.Pick("", "", "", "", "", "|", "+", "|b")
		if random.IntN(2) == 0 {
			opening := random.Pick("", "(?i)") + random.Pick("", `\b`, "^") + random.Pick("(", "(?:")
			pattern = opening + pattern + ")" + random.Pick("", `\b`, "$", "|(b)")
		}
		manyWords = 1
		fast, fastErr := Compile([]byte(pattern), options)
		manyWords = 100
		simple, err := Compile([]byte(pattern), options)
		if (err == nil) != (fastErr == nil) || err == nil && fast.Groups() != simple.Groups() {
			t.Fatalf("%q: got %v, want %v", pattern, fastErr, err)
		}
		if err != nil || !isOfKind[*listFinder](fast) {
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
	if taken < rounds/3 {
		t.Errorf("only %d regexes were taken for words", taken)
	}
}

func groupsOfAll(m *Matcher, text []byte) (found []string) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		found = append(found, fmt.Sprint(start, end))
		for group := 1; group <= m.Groups(); group++ {
			found = append(found, string(m.Group(text, group)))
		}
	}
	return found
}

// picked returns the start of each line that PickLines picks, and their count.
func picked(m *Matcher, lines block.Lines) (starts []int, count int) {
	for done := 0; done < len(lines.Text); {
		var picks block.Picks
		m.PickLines(lines.From(done), &picks)
		for _, run := range picks.Runs {
			for start := done + run.Start; start < done+run.End; start = lines.EndOf(start) {
				starts = append(starts, start)
			}
		}
		done, count = done+picks.Size, count+picks.Count
	}
	return starts, count
}

func checkPicks(t *testing.T, name string, m *Matcher, texts [][]byte, matches func([]byte) bool) {
	lines := block.Lines{Terminator: 0}
	var want []int
	for _, text := range texts {
		if matches(text) {
			want = append(want, len(lines.Text))
		}
		lines.Text = append(append(lines.Text, text...), 0)
	}
	if got, count := picked(m, lines); !slices.Equal(got, want) || count != len(want) {
		t.Fatalf("%s in %q: got %d lines at %v, want %v", name, lines.Text, count, got, want)
	}
}

func TestMixedAlternationEqualsItsRegex(t *testing.T) {
	defer func(words, gaps int) { manyWords, mostGaps = words, gaps }(manyWords, mostGaps)
	manyWords, mostGaps = 2, 1
	random, unions := sample.New(3), 0
	rounds := sample.Rounds(1500)
	for range rounds {
		options := randomOptions(random)
		var alternatives []string
		for range 3 + random.IntN(6) {
			word := random.Pick("a", "s", "b", "я") + regexp.QuoteMeta(string(random.Text(2, listPieces[:2]...)))
			alternatives = append(alternatives, random.Pick(
				word, word, word, word, `\b`+word, word+"$", "(?:(?i)"+word+")",
				word+".*"+random.Pick("a", "s", "(b)"), random.Pick("b", "(?:s|a)")+".+?"+word,
				random.Pick("a+", "(s)b?", `(?P<n>\w)-`, "[|a]s", "", "b*", `\Q|\E`,
					"a.*", "(a|s)+", "(?i)k", `\|`, "(", "a{2}")))
		}
		pattern := strings.Join(alternatives, "|")
		if random.IntN(3) == 0 {
			opening := random.Pick("", "(?i)") + random.Pick("", `\b`, "^") + random.Pick("(", "(?:", "(?i:")
			pattern = opening + pattern + ")" + random.Pick("", `\b`, "+")
		}
		fast, fastErr := compiledBy(prepareRegex, pattern, options)
		simple, err := compiledBy(prepareOneRegex, pattern, options)
		if (err == nil) != (fastErr == nil) {
			t.Fatalf("%q: got %v, want %v", pattern, fastErr, err)
		}
		if err == nil && (fast.Groups() != simple.Groups() || fast.GroupNamed("n") != simple.GroupNamed("n")) {
			t.Fatalf("%q: the groups differ", pattern)
		}
		if err != nil || !isOfKind[*unionFinder](fast) {
			continue
		}
		unions++
		var texts [][]byte
		for _, size := range []int{0, 2, 4, 12, 12, 300} {
			text := random.Text(size, listPieces...)
			got, want := groupsOfAll(fast, text), groupsOfAll(simple, text)
			if !slices.Equal(got, want) || fast.Matches(text) != (want != nil) {
				t.Fatalf("%q %+v in %q: got %q, want %q", pattern, options, text, got, want)
			}
			texts = append(texts, text)
		}
		checkPicks(t, pattern, fast, texts, simple.Matches)
	}
	if unions < rounds/3 {
		t.Errorf("only %d regexes were parted", unions)
	}
}

// Each word ends within a match of the regex that runs to the end of the text.
func TestPartsThatOverlapGiveWayToTheWholeRegex(t *testing.T) {
	defer func(usual int) { manyWords = usual }(manyWords)
	manyWords = 2
	m, _ := compiledBy(prepareRegex, "xa|xb|a.*", Options{})
	union := m.finder.(*unionFinder)
	if count := m.Count([]byte(strings.Repeat("xa", 1000) + "ab")); count != 1001 || union.winner != union.whole() {
		t.Errorf("got %d matches, and %d bytes were searched twice", count, union.wasted)
	}
}

func TestGlobListEqualsItsGlobsOneByOne(t *testing.T) {
	defer func(words, gaps int) { manyWords, mostGaps = words, gaps }(manyWords, mostGaps)
	random := sample.New(4)
	wildcards := []string{
		"*", "*", "*", "?", "[a-k]", "[!s]", "[[:upper:]]",
		"[^[:space:]я]", "[[:punct:]]", "[", `\*`, "ss", "\uFFFD",
	}
	for round := range sample.Rounds(2000) {
		manyWords, mostGaps = 1+round%2*100, 1+round%3
		options := Options{Syntax: Glob, IgnoreCase: random.IntN(2) == 0}
		var patterns, texts [][]byte
		var singles []*Matcher
		for len(patterns) < 1+round%5 {
			pattern := random.Text(4, listPieces[0], listPieces[1], wildcards, wildcards, listPieces[round%3])
			if single, err := Compile(pattern, options); err == nil && len(pattern) > 0 {
				patterns, singles = append(patterns, pattern), append(singles, single)
			}
		}
		list, _ := CompileList(patterns, options)
		m := list()
		matches := func(text []byte) bool {
			return slices.ContainsFunc(singles, func(single *Matcher) bool { return single.Matches(text) })
		}
		for range 20 {
			text := random.Text(3, listPieces[0], listPieces[1], listPieces[2], []string{"\n", "\uFFFD"})
			got := boundsOfAll(m, text)
			if (got != nil) != matches(text) || got != nil && !slices.Equal(got, []int{0, len(text)}) {
				t.Fatalf("%q %+v in %q: got %v", patterns, options, text, got)
			}
			texts = append(texts, text)
		}
		checkPicks(t, fmt.Sprintf("%q", patterns), m, texts, matches)
	}
}

// A list of globs leaves the folding of single characters to a regex.
func TestFullFoldingAgreesWithSimpleFolding(t *testing.T) {
	if unicode.Version != casing.UnicodeVersion {
		t.Skipf("this Go has Unicode %s, and the tables %s", unicode.Version, casing.UnicodeVersion)
	}
	for r := range casing.Fold.Changed() {
		folded, count := casing.Fold.Of(r)
		isReached := count > 1
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			isReached = isReached || other == folded[0]
			if same, _ := casing.Fold.Of(other); same != folded {
				t.Errorf("%U and %U fold apart", r, other)
			}
		}
		if !isReached {
			t.Errorf("%U does not simply fold to %U", r, folded[0])
		}
	}
}

func isOfKind[Finder finder](m *Matcher) bool {
	_, is := m.finder.(Finder)
	return is
}

func compiledBy(prepare func(string, Options) (List, error), pattern string, options Options) (*Matcher, error) {
	list, err := prepare(pattern, options)
	if err != nil {
		return nil, err
	}
	return list(), nil
}

func TestListOfRegexesEqualsTheirAlternation(t *testing.T) {
	defer func(words, gaps int) { manyWords, mostGaps = words, gaps }(manyWords, mostGaps)
	random := sample.New(5)
	for round := range sample.Rounds(2000) {
		manyWords, mostGaps = 2+round%2*100, 1+round%3
		options := randomOptions(random)
		options.Syntax = Regex
		var patterns [][]byte
		var groups []string
		for range 2 + random.IntN(6) {
			word := random.Pick("a", "s", "b", "я") + random.Pick("", "a", "s", `\.`)
			pattern := random.Pick(word, word, word+"|b", "(?i)"+word, "(?i)"+word+"|k",
				word+".*s", "(s)|a+", `\Q`+word)
			patterns, groups = append(patterns, []byte(pattern)), append(groups, regex.Enclose(pattern))
		}
		list, err := CompileList(patterns, options)
		simple, simpleErr := compiledBy(prepareOneRegex, strings.Join(groups, "|"), options)
		if err != nil || simpleErr != nil {
			t.Fatal(err, simpleErr)
		}
		text := random.Text(20, listPieces...)
		if got, want := groupsOfAll(list(), text), groupsOfAll(simple, text); !slices.Equal(got, want) {
			t.Fatalf("%q %+v in %q: got %q, want %q", patterns, options, text, got, want)
		}
	}
}
