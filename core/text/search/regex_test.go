package search

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/sample"
)

func randomRegex(random sample.Source, depth int) string {
	if depth == 0 {
		return random.Pick("a", "b", "ab", "é", "k", " ", ".", "[ab]", "[^a]", "[а-я]", `\d`, `\s`, "^", "$", `\b`, `\B`, "(?i:k)", `\x{FFFD}`)
	}
	a, b := randomRegex(random, random.IntN(depth)), randomRegex(random, depth-1)
	return random.Pick(a+b, a+b, a+b, a+"|"+b, "("+a+")"+b, "(?:"+b+")"+random.Pick("*", "+", "?", "+?", "{2}"))
}

// checkRegex compares all matches and groups with those of package regexp on the whole text.
func checkRegex(t *testing.T, pattern string, text []byte, options Options) {
	options.Syntax = Regex
	matcher, err := Compile([]byte(pattern), options)
	if err != nil {
		return
	}
	source, _ := regexSource(pattern, options)
	var got, want []string
	for _, bounds := range regexp.MustCompile(source).FindAllSubmatchIndex(text, -1) {
		want = append(want, fmt.Sprint(bounds[:2]))
		for group := range slices.Chunk(bounds[2:], 2) {
			want = append(want, string(text[max(group[0], 0):max(group[1], 0)]))
		}
	}
	err = matcher.Each(text, func(start, end int) error {
		got = append(got, fmt.Sprint([]int{start, end}))
		for group := range matcher.Groups() {
			got = append(got, string(matcher.Group(text, group+1)))
		}
		return nil
	})
	if !slices.Equal(got, want) || err != nil || matcher.Matches(text) != (len(want) > 0) {
		t.Fatalf("%s in %.300q with %+v: got %.300q, %v; want %.300q", pattern, text, options, got, err, want)
	}
	if skim := matcher.Skimmer(); skim != nil && len(want) > 0 {
		if at := skim(slices.Concat([]byte("-\n"), text, []byte("\r\n-\n"))); at < 0 || at > len(text)+2 {
			t.Fatalf("%s: the skimmer passes over %q", pattern, text)
		}
	}
}

var regexText = []string{"a", "b", "ab", "é", "K", "\u212A", "k", "я", "7", " ", "\u00A0", "\xA9", "\uFFFD", "-"}

func TestRegexEqualsTheLibrary(t *testing.T) {
	random := sample.New(2)
	for round := range 10000 {
		text := random.Text(40, regexText)
		if round%500 == 0 {
			text = random.Text(2*longStretch, regexText)
		}
		options := Options{IgnoreCase: random.IntN(4) == 0, AtStart: random.IntN(12) == 0, AtEnd: random.IntN(12) == 0}
		checkRegex(t, randomRegex(random, random.IntN(5)), text, options)
	}
}

func FuzzRegex(f *testing.F) {
	for _, seed := range []string{`(\w+)@[\W\s]`, `[]\w][^]\S]`, `\Q\w(`, `[[:alpha:]\W]+$`, `(?m)^a|\bb`, `a**`} {
		f.Add(seed, []byte("é@ ]\\w( a\nb"), false)
	}
	f.Fuzz(func(t *testing.T, pattern string, text []byte, ignoreCase bool) {
		checkRegex(t, pattern, text, Options{IgnoreCase: ignoreCase})
	})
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
	result, _, err := (&Replacer{matcher, parsed, -1}).Append(nil, []byte(text), 1<<30)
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

func TestQuadraticIterationIsRefused(t *testing.T) {
	matcher, _ := Compile([]byte("a*b|a"), Options{Syntax: Regex})
	text := bytes.Repeat([]byte("a"), 4*longStretch)
	matcher.Find(text, 0)
	if matcher.regex.overrun < len(text)/2 {
		t.Fatalf("the overrun is only %d", matcher.regex.overrun)
	}
	matcher.regex.overrun = 1 << 30
	if start, _ := matcher.Find(text, 1); start >= 0 || !errors.Is(matcher.Err(), errRescans) {
		t.Errorf("got %d, %v", start, matcher.Err())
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
