package search

import (
	"slices"
	"strings"
	"testing"

	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// naiveGlob backtracks. pending is folded pattern text that the next characters must spell.
func naiveGlob(pattern, text []byte, fold bool) bool {
	var pending []rune
	for len(pattern) > 0 {
		if class, _, _ := cutBracket(pattern); class != nil || pattern[0] == '*' || pattern[0] == '?' {
			break
		}
		var r rune
		r, pattern = cutGlobChar(pattern)
		pending = append(pending, symbolsIn(chars.Append(nil, r), fold)...)
	}
	boundaries := boundariesOf(text)
	i := slices.IndexFunc(boundaries, func(end int) bool { return slices.Equal(symbolsIn(text[:end], fold), pending) })
	if i < 0 || len(pattern) == 0 {
		return i == len(boundaries)-1
	}
	if pattern[0] == '*' {
		return slices.ContainsFunc(boundaries[i:], func(at int) bool { return naiveGlob(pattern[1:], text[at:], fold) })
	}
	if text = text[boundaries[i]:]; len(text) == 0 {
		return false
	}
	r, size := chars.First(text)
	if class, rest, _ := cutBracket(pattern); class != nil {
		return class.has(r, fold) && naiveGlob(rest, text[size:], fold)
	}
	return naiveGlob(pattern[1:], text[size:], fold)
}

func checkGlob(t *testing.T, pattern, text []byte, fold bool) {
	matcher, err := Compile(pattern, Options{Syntax: Glob, IgnoreCase: fold})
	if err != nil {
		return
	}
	want := naiveGlob(pattern, text, fold)
	lines := block.Lines{Text: append(text, '\n'), Terminator: '\n'}
	if got := matcher.Matches(text); got != want || want && matcher.finder.(*plainFinder).skim(lines) < 0 {
		t.Fatalf("%q on %q, folding %v: got %v, want %v", pattern, text, fold, got, want)
	}
}

func TestGlobEqualsNaiveVersion(t *testing.T) {
	random := sample.New(3)
	letters := []string{"s", "S", "ß", "f", "ﬃ", "i"}
	for range sample.Rounds(10000) {
		padding := strings.Repeat("x", random.IntN(2)*(58+random.IntN(8))) // so that places cross a word
		pattern := random.Text(6, append([]string{"*", "*", "?", "[sß]", "[!f]"}, letters...))
		text := random.Text(5, letters)
		checkGlob(t, append([]byte(padding), pattern...), append([]byte(padding), text...), random.IntN(2) == 0)
	}
}

func TestBrackets(t *testing.T) {
	for pattern, want := range map[string]string{
		"[a-c]": "ab", "[!a-c]": "]-[é*7", "[]a]": "a]", "[^]]": "ab-[é*7", "[a-]": "a-",
		"[": "[", `\*`: "*", `[\]]`: "]",
		"[[:alpha:]]": "abé", "[[:digit:][:punct:]]": "]-[*7", "[à-ÿ]": "é",
	} {
		matcher, err := Compile([]byte(pattern), Options{Syntax: Glob})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, r := range "ab]-[é*7" {
			if matcher.Matches([]byte(string(r))) {
				got += string(r)
			}
		}
		if got != want {
			t.Errorf("%s: matches %q, want %q", pattern, got, want)
		}
	}
}

func FuzzGlob(f *testing.F) {
	for _, seed := range []string{"*.[ch]", "[!]a-", `\`, "[[:alpha:", "[z-a]", "s?*ß"} {
		f.Add([]byte(seed), []byte("Straße.c"), true)
	}
	f.Fuzz(func(t *testing.T, pattern, text []byte, fold bool) {
		if len(pattern) < 16 && len(text) < 12 { // the oracle is exponential
			checkGlob(t, pattern, text, fold)
		}
	})
}
