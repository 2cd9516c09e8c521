package wordlist

import (
	"bytes"
	"slices"
	"testing"

	"strbox/tests/sample"
)

func allMatches(f *Finder, text []byte) (matches []match) {
	for start, end := f.Find(text, 0); start >= 0; start, end = f.FindNext(text, end) {
		matches = append(matches, match{start, end, f.Rank})
	}
	return matches
}

// With thousands of characters, few states have a row in the table.
func TestLargeAlphabetsEqualOneWordAtATime(t *testing.T) {
	random := sample.New(1)
	var words [][]byte
	for r := range rune(3000) {
		words = append(words, []byte(string(0x4E00+r)+"a"))
	}
	pieces := []string{"a", "b", "я", "一", "丁"}
	for range 600 {
		words = append(words, append(random.Text(9, pieces), "bяb"...))
	}
	for _, firstWins := range []bool{false, true} {
		finder := New(words, Options{FirstWins: firstWins}).NewFinder()
		for range 30 {
			text := random.Text(400, pieces)
			var want []match
			for at := 0; at < len(text); {
				size, rank := 0, 0
				for i, word := range words {
					if len(word) > size && (size == 0 || !firstWins) && bytes.HasPrefix(text[at:], word) {
						size, rank = len(word), i
					}
				}
				if size > 0 {
					want = append(want, match{at, at + size, int32(rank)})
				}
				at += max(size, 1)
			}
			if got := allMatches(finder, text); !slices.Equal(got, want) {
				t.Fatalf("%q: got %v, want %v", text, got, want)
			}
		}
	}
}

// A search that went back after each match would read this text ten thousand times.
func TestAllMatchesReadEachCharacterAFewTimes(t *testing.T) {
	text, tests := bytes.Repeat([]byte("a"), 200000), 0
	counting := func([]byte, int) bool { tests++; return true }
	finder := New([][]byte{[]byte("a"), append(text[:10000:10000], 'b')}, Options{CanStart: counting}).NewFinder()
	if matches := len(allMatches(finder, text)); matches != len(text) || tests != len(text) {
		t.Errorf("%d matches took %d tests", matches, tests)
	}
}
