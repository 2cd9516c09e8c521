package prefilter

import (
	"bytes"
	"fmt"
	"testing"

	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// sequenceOf has the bytes of one string at each offset.
func sequenceOf(sets ...string) (sequence Sequence) {
	for _, members := range sets {
		var set chars.ByteSet
		for _, b := range []byte(members) {
			set.AddRange(b, b)
		}
		sequence = append(sequence, set)
	}
	return sequence
}

func (s Sequence) starts(text []byte) bool {
	for offset, set := range s {
		if offset == len(text) || !set.Has(text[offset]) {
			return false
		}
	}
	return true
}

func TestFilterMissesNothing(t *testing.T) {
	random, letters := sample.New(1), []string{"a", "b", "c", "ж", " "}
	for range 3000 {
		sequences := make([]Sequence, 1+random.IntN(12))
		for i := range sequences {
			for range 1 + random.IntN(7) {
				sequences[i] = append(sequences[i], sequenceOf(random.Pick("a", "b", "c", "\xD0", "ab", "c \xB6"))...)
			}
		}
		text := random.Text(200, letters)
		learnt := NewSample(random.Text(300, letters, sample.ASCII))
		got := New(sequences, learnt, float64(random.IntN(40))).Index(text)
		for at := 0; at < len(text) && at != got; at++ {
			for _, sequence := range sequences {
				if sequence.starts(text[at:]) {
					t.Fatalf("%v in %q: got %d, but one stands at %d", sequences, text, got, at)
				}
			}
		}
	}
}

// The rarest bytes here are on every line, always together. Only the common digit tells the lines apart.
func TestFilterPicksBytesThatSeldomMeet(t *testing.T) {
	var text []byte
	for line := range 500 {
		text = fmt.Appendf(text, "1111111111 QXZ:%d\n", line%10)
	}
	filter := New([]Sequence{sequenceOf("Q", "X", "Z", ":", "1")}, NewSample(text), 16)
	if got, want := filter.Index(text), bytes.Index(text, []byte("QXZ:1")); got != want {
		t.Errorf("the first candidate is at %d, want %d", got, want)
	}
}
