package search

import (
	"bytes"
	"cmp"
	"regexp"
	"strings"
	"testing"

	"strbox/core/text/block"
	"strbox/tests/sample"
)

func randomRegex(random sample.Source, depth int) string {
	if depth == 0 {
		return random.Pick(
			"a", "b", "ab", "é", "k", " ", ".", "[ab]", "[^a]", "[а-я]",
			`\d`, `\s`, "^", "$", `\b`, `\B`, "(?i:k)", `\x{FFFD}`,
		)
	}
	a, b := randomRegex(random, random.IntN(depth)), randomRegex(random, depth-1)
	return random.Pick(a+b, a+b, a+b, a+"|"+b, "("+a+")"+b, "(?:"+b+")"+random.Pick("*", "+", "?", "+?", "{2}"))
}

// The engine has its own tests. This one is of the loop over all matches, and of the paths for many lines.
func TestReplacingEqualsTheLibrary(t *testing.T) {
	random := sample.New(2)
	for range sample.Rounds(10000) {
		pattern := randomRegex(random, random.IntN(5))
		matcher, err := Compile([]byte(pattern), Options{Syntax: Regex})
		if err != nil {
			t.Fatal(err)
		}
		library := regexp.MustCompile(pattern)
		replacer := &Replacer{Matcher: matcher, Template: LiteralTemplate([]byte("<>")), Max: -1}
		lines := block.Lines{Terminator: '\n', CRLF: random.IntN(2) == 0}
		var want []byte
		first := -1
		for range 1 + random.IntN(6) {
			record, ending := random.Text(20, []string{"a", "b", "ab", "K", "k", "7", " ", "\xA9", "\uFFFD", "-"}), "\n"
			if lines.CRLF {
				ending = random.Pick("\n", "\r\n")
			}
			if first < 0 && library.Match(record) {
				first = len(lines.Text)
			}
			lines.Text = append(append(lines.Text, record...), ending...)
			want = append(append(want, library.ReplaceAllLiteral(record, []byte("<>"))...), ending...)
		}
		got, _, ok := replacer.AppendLines(nil, lines)
		var picks block.Picks
		matcher.PickLines(lines, &picks)
		start := append(picks.Runs, block.Run{Start: picks.Size})[0].Start
		if ok && !bytes.Equal(got, want) || start != lines.Around(first).Start {
			t.Fatalf("%s in %q: got %q and line %d, %v; want %q", pattern, lines.Text, got, start, ok, want)
		}
	}
}

func replaceAll(t *testing.T, pattern, template, text string, options Options) (string, error) {
	options.Syntax = Regex
	matcher, err := Compile([]byte(pattern), options)
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := matcher.ParseTemplate(template, false)
	if err != nil {
		return "", err
	}
	result, _, err := (&Replacer{Matcher: matcher, Template: parsed, Max: -1}).Append(nil, []byte(text), 1<<30)
	return string(result), err
}

func TestUnicodeClassesAndWholeWords(t *testing.T) {
	for _, c := range []struct {
		pattern, text, want string
		word                bool
	}{
		{`\w+`, "naïve कि_1-x", "<naïve> <कि_1>-<x>", false},
		{`[\W]\s\S`, "é-\u3000é", "é<-\u3000é>", false},
		{`[^\w]`, "я!", "я<!>", false},
		{`\\w\Q\s\E`, `\w\s`, `<\w\s>`, false},
		{`кот|котик`, "котик кот скот,кот", "<котик> <кот> скот,<кот>", true},
		{`[0-9]+`, "1 2 é3 4é 5", "<1> <2> é3 4é <5>", true},
		{`^a|b$`, "a ab b", "<a> ab <b>", true},
	} {
		if got, err := replaceAll(t, c.pattern, "<$0>", c.text, Options{Word: c.word}); got != c.want {
			t.Errorf("%s in %q: got %q, %v; want %q", c.pattern, c.text, got, err, c.want)
		}
	}
}

func FuzzTemplate(f *testing.F) {
	for _, seed := range []string{"$1_x", "${1}0", "${word}$$", "$0$2", "$", "${", "${}", "$3", `\1`, `a\`, "$word"} {
		f.Add(seed)
	}
	const pattern, text = `(a)(?P<word>b+)?`, "xabb a"
	number := regexp.MustCompile(`\$\$|\$0*\d+|\$\{0*\d+\}`)
	f.Fuzz(func(t *testing.T, template string) {
		got, err := replaceAll(t, pattern, template, text, Options{})
		// The library would read $1_x as one name, and ${01} as no number.
		braced := number.ReplaceAllStringFunc(template, func(reference string) string {
			if reference == "$$" {
				return reference
			}
			return "${" + cmp.Or(strings.TrimLeft(strings.Trim(reference, "${}"), "0"), "0") + "}"
		})
		if want := regexp.MustCompile(pattern).ReplaceAllString(text, braced); err == nil && got != want {
			t.Fatalf("%q: got %q, want %q", template, got, want)
		}
	})
}

func TestAnchoredRegexHasOneMatchFromEitherStart(t *testing.T) {
	matcher, err := Compile([]byte(`^a`), Options{Syntax: Regex})
	if err != nil {
		t.Fatal(err)
	}
	text := []byte("aaa")
	for previous, want := range map[int]int{-1: 1, 0: 1, 1: -1} {
		if _, end := matcher.Next(text, previous); end != want {
			t.Errorf("after %d: a match ends at %d, want %d", previous, end, want)
		}
	}
}
