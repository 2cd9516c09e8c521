package regex

import (
	"bytes"
	"fmt"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"unicode"

	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// allLimits bring out each engine: all as usual; a prefilter from the start; no backtracker;
// and a cache that thrashes. All but the first soon sweep.
var allLimits = []limits{
	usualLimits,
	{cacheSize: 1 << 20, learnAfter: 1, creditPerByte: 8},
	{cacheSize: 600, learnAfter: 1, creditPerByte: 0},
	{cacheSize: 0, learnAfter: unbounded, creditPerByte: 1},
}

// allMatches returns what FindAllSubmatchIndex does.
func allMatches(m *Matcher, text []byte) (all [][]int) {
	previous := -1
	for start, end := m.Find(text, 0); start >= 0; {
		if end != previous {
			bounds := []int{start, end}
			for group := range m.Groups() {
				start, end := m.Group(text, group+1)
				bounds = append(bounds, start, end)
			}
			all = append(all, bounds)
		}
		from := end
		if start == end {
			if end == len(text) {
				break
			}
			_, size := chars.First(text[end:])
			from += size
		}
		previous = end
		start, end = m.FindNext(text, from)
	}
	return all
}

// checkAgainstLibrary takes several texts, since a Matcher keeps what it learns.
func checkAgainstLibrary(t *testing.T, pattern string, options Options, texts ...[]byte) {
	re, err := Compile(pattern, options)
	if err != nil {
		isOverLimit := strings.Contains(err.Error(), "too large") || strings.Contains(err.Error(), "too deeply")
		if _, libraryErr := regexp.Compile(pattern); libraryErr == nil && !isOverLimit {
			t.Fatalf("%q: %v", pattern, err)
		}
		return
	}
	library := regexp.MustCompile(source(pattern, options))
	hasBoundary := strings.Contains(pattern, `\b`) || strings.Contains(pattern, `\B`)
	var matchers []*Matcher
	for _, l := range allLimits {
		matchers = append(matchers, re.newMatcher(l))
	}
	for _, text := range texts {
		// The library's \b knows only ASCII. There the engines are held to each other.
		var want [][]int
		matches := library.Match
		if options.Word || hasBoundary && bytes.ContainsFunc(text, isWideWordChar) {
			want = allMatches(re.NewMatcher(), text)
			matches = re.NewMatcher().Matches
		} else {
			want = library.FindAllSubmatchIndex(text, -1)
		}
		for _, m := range matchers {
			got := allMatches(m, text)
			if !slices.EqualFunc(got, want, slices.Equal) || m.Matches(text) != (want != nil) {
				t.Fatalf("%q %+v with %+v on %q: got %v, want %v", pattern, options, m.limits, text, got, want)
			}
		}
		for _, lines := range []block.Lines{{Terminator: '\n', CRLF: true}, {Terminator: '\n'}, {}} {
			lines.Text = append(slices.Clone(text), lines.Terminator)
			want := matchingLines(lines, matches)
			for _, m := range matchers {
				if err := checkLines(m, lines, want); err != nil {
					t.Fatalf("%q %+v with %+v on %+q, terminator %q, CRLF %v: %v",
						pattern, options, m.limits, text, lines.Terminator, lines.CRLF, err)
				}
			}
		}
	}
}

func isWideWordChar(r rune) bool { return r > unicode.MaxASCII && chars.IsWord(r) }

func matchingLines(lines block.Lines, matches func([]byte) bool) (starts []int) {
	for start := 0; start < len(lines.Text); start = lines.EndOf(start) {
		if matches(lines.Record(start, lines.EndOf(start))) {
			starts = append(starts, start)
		}
	}
	return starts
}

func checkLines(m *Matcher, lines block.Lines, want []int) error {
	if first := lines.Around(m.IndexLine(lines)).Start; first != append(want, len(lines.Text))[0] {
		return fmt.Errorf("the first line is at %d, want it from %v", first, want)
	}
	var picks block.Picks
	var got []int
	count := 0
	for done := 0; done < len(lines.Text); done += picks.Size {
		picks.Reset()
		m.PickLines(lines.From(done), &picks)
		count += picks.Count
		for _, run := range picks.Runs {
			for start := done + run.Start; start < done+run.End; start = lines.EndOf(start) {
				got = append(got, start)
			}
		}
	}
	if !slices.Equal(got, want) || count != len(want) {
		return fmt.Errorf("picked %d lines at %v, want %v", count, got, want)
	}
	return nil
}

func randomPattern(random sample.Source, depth int) string {
	if depth == 0 {
		return random.Pick(
			"a", "a", "b", "ab", "abk", "k", "s", " ", "ж", "é", "東", ".", ".", `\w`, `\W`, `\s`, `\S`, `\d`,
			"[ab]", "[^a]", `[^\n]`, "[а-я]", `\p{Lu}`, `[\w-]`, "^", "$", "(?m:^)", "(?m:$)", `\b`, `\B`,
			`\n`, `\r`, `\x{FFFD}`, "(?s:.)", "(?i:k)", "(?i:жs)", "", `[^\x00-\x{10FFFF}]`, `\x{10FFFF}`,
		)
	}
	sub := func() string { return randomPattern(random, random.IntN(depth)) }
	switch random.IntN(7) {
	case 0:
		return "(?:" + sub() + "|" + sub() + ")"
	case 1:
		return "(" + sub() + random.Pick("", "", "|"+sub()) + ")"
	case 2, 3:
		repeats := []string{"*", "+", "?", "*?", "+?", "??", "{2}", "{1,3}", "{0,2}?", "{2,}", "{0}"}
		return "(?:" + sub() + ")" + random.Pick(repeats...)
	}
	return sub() + sub() + sub()
}

func TestEqualsLibrary(t *testing.T) {
	// Each Matcher makes large tables. With so small a heap, collecting them would take half of the time.
	defer debug.SetGCPercent(debug.SetGCPercent(1000))
	random := sample.New(1)
	for range sample.Rounds(4000) {
		var texts [][]byte
		for range 5 {
			texts = append(texts, random.Text(1<<random.IntN(9),
				[]string{"a", "a", "b", "ab", "k", "s", " "},
				[]string{"a"},
				[]string{"A", "K", "\u212A", "ſ", "7", "-", "ж", "Ж", "é", "東", "\uFFFD", "\U0010FFFF"},
				sample.Invalid, sample.LineEnds))
		}
		options := Options{
			IgnoreCase: random.IntN(30) == 0,
			Word:       random.IntN(12) == 0,
			AtStart:    random.IntN(12) == 0,
			AtEnd:      random.IntN(12) == 0,
		}
		checkAgainstLibrary(t, randomPattern(random, 1+random.IntN(5)), options, texts...)
	}
}

// Long texts reach the vector kernels, the shared prefilter, and the loops for wide characters.
func TestEqualsLibraryOnLongTexts(t *testing.T) {
	random := sample.New(2)
	words := []string{"a", "ab", "k", "s", " ", "7", `"`, `\`}
	wide := []string{"ж", "Ж", "東", "杰", "丁", "七", "の", "、", "😀", " "}
	broken := []string{"\xE6\x9D", "\xE4\xB8a", "\xD0", "\xED\xA0\x80", "\xE0\x81\x81"}
	for _, pattern := range []string{
		`"(?:[^"\\]|\\.)*"`, `"(?:\\.|[^"ж])*?"`, `(?:[^a]|ab)*k`, `(\w+) (\w+)`,
		`^(.*?) .*"(.*?)" (\d+)`, `(.+?)ж`, `^ab`, `^k+$`, `\s+$`, `7$`, `\p{Han}{3}`, `[東丁]+の`,
		`\p{Lu}\p{Ll}+ `, `(?i)жk|abs|7 7|東の`, `.*ab"`, `\s+`, `[^a ]+`, `[ж東7]+`, `\x{FFFD}{2}`,
	} {
		for _, size := range []int{300, 3000, 40 << 10} {
			checkAgainstLibrary(t, pattern, Options{},
				random.Text(size, words, wide, sample.Invalid, sample.LineEnds),
				random.Text(size, wide, broken, words))
		}
	}
}

func FuzzRegex(f *testing.F) {
	for _, pattern := range []string{
		`(a|ab)(c|bcd)?(.*?);`, `a.*b|a`, `(?i)\bжук|kiss\b`, `(\d+)-(\d+)$`,
		`(a*)*|(?m:^)[^"]+`, `(?:one|two|three|four) x{2,5}`,
	} {
		f.Add(pattern, []byte("abcd; aaa\r\nЖУК \xE9 KISS 12-34\nthree xxx"), byte(0))
	}
	f.Fuzz(func(t *testing.T, pattern string, text []byte, flags byte) {
		re, err := Compile(pattern, Options{})
		if len(pattern) > 60 || len(text) > 600 || err == nil && sizeOf(re.Tree) > 300 {
			return
		}
		options := Options{IgnoreCase: flags == 1, Word: flags == 2, AtStart: flags == 3, AtEnd: flags == 4}
		checkAgainstLibrary(t, pattern, options, text, bytes.Repeat(text[len(text)/2:], 3))
	})
}

func TestBoundariesAndQuoting(t *testing.T) {
	for _, c := range []struct {
		pattern    string
		word       bool
		text, want string
	}{
		{`\b\w+\b`, false, "café, мир", "café|мир"},
		{`\bcaf\b`, false, "café caf\u0301 caf\xE9", "caf"},
		{`\b[A-Z]+\b`, false, "のAPIを жUI サーバーID", "API|ID"},
		{`\B.`, false, "東京 aé", "京|é"},
		{`a|ab|東`, true, "ab a aé 東京 東", "ab|a|東"},
		{`a{\Q2\E}|\Q\w`, false, `aa a{2} \w`, `a{2}|\w`},
	} {
		re, err := Compile(c.pattern, Options{Word: c.word, IgnoreCase: true})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, bounds := range allMatches(re.NewMatcher(), []byte(c.text)) {
			got = append(got, c.text[bounds[0]:bounds[1]])
		}
		if strings.Join(got, "|") != c.want {
			t.Errorf("%s on %q: got %q, want %s", c.pattern, c.text, got, c.want)
		}
	}
}

func TestTablesHaveAllCases(t *testing.T) {
	if unicode.Version != casing.UnicodeVersion {
		t.Skipf("this Go has Unicode %s, and the tables %s", unicode.Version, casing.UnicodeVersion)
	}
	for r := range unicode.MaxRune + 1 {
		if inRanges(wordRanges, r) != chars.IsWord(r) ||
			inRanges(spaceRanges, r) != unicode.IsSpace(r) ||
			chars.IsWord(r) != chars.IsWord(unicode.SimpleFold(r)) {
			t.Fatalf("%U is in the wrong class; run go generate", r)
		}
	}
}

// Without a cache, the stamp of an automaton counts the characters that it reads.
func TestAllMatchesTakeLinearSteps(t *testing.T) {
	for _, pattern := range []string{`a.*b|a`, `a*b|a`, `(aa)*b|(aaa)*c|a`, `(?:a.*b)?`} {
		re, _ := Compile(pattern, Options{})
		steps := func(size int) int {
			m := re.newMatcher(limits{cacheSize: -1, creditPerByte: 8})
			if found := len(allMatches(m, bytes.Repeat([]byte("a"), size))); found < size {
				t.Fatalf("%s: %d matches in %d bytes", pattern, found, size)
			}
			return int(m.forward().stamp)
		}
		if small, large := steps(2000), steps(8000); large > 5*small {
			t.Errorf("%s: %d steps for four times the text that takes %d", pattern, large, small)
		}
	}
}
