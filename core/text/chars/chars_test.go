package chars

import (
	"slices"
	"testing"
	"unicode"
	"unicode/utf8"

	"strbox/tests/sample"
)

func TestReadingAgreesWithTheLibrary(t *testing.T) {
	random := sample.New(1)
	for range 5000 {
		text := random.Record(30)
		var boundaries []int
		var rebuilt []byte
		for at, want := range string(text) {
			r, size := First(text[at:])
			last, lastSize := Last(text[:at+size])
			if r != last || size != lastSize || r != want && !(IsStray(r) && want == utf8.RuneError) {
				t.Fatalf("%q at %d: First gives %U, Last %U, want %U", text, at, r, last, want)
			}
			boundaries, rebuilt = append(boundaries, at), Append(rebuilt, r)
		}
		isValid := ValidPrefix(text) == len(text)
		if string(rebuilt) != string(text) || Count(text) != len(boundaries) || isValid != utf8.Valid(text) {
			t.Fatalf("%q: rebuilt %q, counted %d", text, rebuilt, Count(text))
		}
		for at := range text {
			if IsBoundary(text, at) != slices.Contains(boundaries, at) {
				t.Fatalf("%q: wrong about a boundary at %d", text, at)
			}
		}
	}
}

func TestClassesOnEveryCodePoint(t *testing.T) {
	for r := range unicode.MaxRune + 1 {
		if WhiteSpace.Has(r) != unicode.Is(unicode.White_Space, r) {
			t.Fatalf("wrong about whether %U is white space", r)
		}
		if r < utf8.RuneSelf && IsWord(r) != unicode.In(r, WordTables()...) {
			t.Fatalf("wrong about whether %U is a word character", r)
		}
	}
}
