package vector

import (
	"bytes"
	"testing"
)

// severalRounds is a length that takes each kernel through its loop more than once, and then through any tail.
const severalRounds = 3*MarksWidth + 8

func setOf(b byte) *Set {
	set := new(Set)
	set.Add(b)
	return set
}

func TestOneHitAtEachPlaceOfEachLength(t *testing.T) {
	const hit = "\xE9\rxy"
	buckets := BucketProbe{Offsets: [4]int{0, 1, 2, 3}}
	for k := range len(hit) {
		buckets.Add(Buckets-1, k, hit[k])
	}
	searches := map[string]func([]byte) int{
		"Set":         setOf(hit[0]).Index,
		"ByteProbe":   (&ByteProbe{[3]int{3, 0, 1}, [3]byte{hit[3], hit[0], hit[1]}}).Index,
		"SetProbe":    (&SetProbe{[3]int{3, 0, 1}, [3]*Set{setOf(hit[3]), setOf(hit[0]), setOf(hit[1])}}).Index,
		"BucketProbe": buckets.Index,
	}
	for size := range severalRounds {
		for at := -1; at+len(hit) <= size; at++ {
			text := bytes.Repeat([]byte("a"), size)
			var want Facts
			if at >= 0 {
				copy(text[at:], hit)
				want = Facts{Terminators: 1, CR: true, NonASCII: true}
			}
			for name, index := range searches {
				if got := index(text); got != at {
					t.Fatalf("%s in %d bytes: got %d, want %d", name, size, got, at)
				}
			}
			if got := Survey(text, 'x'); got != want {
				t.Fatalf("Survey of %q: got %v, want %v", text, got, want)
			}
			if ascii := Shift(make([]byte, size), text, 'a', 'z', 1); ascii == want.NonASCII {
				t.Fatalf("Shift of %q: ASCII is %v", text, ascii)
			}
		}
	}
}

func TestOneCharacterAtEachPlaceOfEachLength(t *testing.T) {
	for _, char := range []string{"é", "語", "😀", "\x80", "\xC3", "\xE8\xAA", "\xF0\x9F\x98", "\xED\xA0\x80"} {
		for size := range severalRounds {
			for at := range size {
				text := bytes.Repeat([]byte("a"), size+2*width)
				copy(text[at:], char)
				checkCountValid(t, text[:size])
			}
		}
	}
}

func TestCountsPassWhatALaneHolds(t *testing.T) {
	for _, size := range []int{63 * 64, 64 * 64, 64*64 + 1, 1<<21 + 100} {
		if got := Survey(bytes.Repeat([]byte("\n"), size), '\n').Terminators; got != size {
			t.Errorf("got %d terminators, want %d", got, size)
		}
		if got, valid := CountValid(bytes.Repeat([]byte("é"), size)); got != size || !valid {
			t.Errorf("got %d characters and %v, want %d", got, valid, size)
		}
	}
}
