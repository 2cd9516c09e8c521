package search

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"strbox/core/text/block"
)

func TestPairsAgreeWithTryingEachAtEveryOffset(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	letters := func(count int) string {
		text := make([]byte, count)
		for i := range text {
			text[i] = "abc"[random.IntN(3)]
		}
		return string(text)
	}
	for range 500 {
		var pairs []Pair
		for i := range 1 + random.IntN(5) {
			old := letters(1 + random.IntN(4))
			pairs = append(pairs, Pair{Old: []byte(old), New: []byte(letters(2) + strconv.Itoa(i))})
		}
		source, template, err := CompilePairs(pairs, Options{})
		if err != nil {
			t.Fatal(err)
		}
		replacer := Replacer{Matcher: source, Template: template, Max: -1}
		for range 3 {
			text := strings.Repeat(" ", 250*random.IntN(4)) + letters(random.IntN(30))
			var want []byte
			first := -1
			for at := 0; at < len(text); {
				var best Pair
				for _, pair := range pairs {
					if len(pair.Old) > len(best.Old) && strings.HasPrefix(text[at:], string(pair.Old)) {
						best = pair
					}
				}
				if best.Old == nil {
					best = Pair{Old: []byte{text[at]}, New: []byte{text[at]}}
				} else if first < 0 {
					first = at
				}
				want = append(want, best.New...)
				at += len(best.Old)
			}
			got, _, err := replacer.Append(nil, []byte(text), 1<<30)
			skimmed := source.(*literalSet).skim(block.Lines{Text: []byte(text)})
			if err != nil || string(got) != string(want) || skimmed != first {
				t.Fatalf("%v in %q: got %q from %d, %v; want %q from %d", pairs, text, got, skimmed, err, want, first)
			}
		}
	}
}
