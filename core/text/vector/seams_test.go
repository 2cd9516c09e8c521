package vector

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"strbox/tests/sample"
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

func checkSurveyUTF8(t *testing.T, text []byte, terminator byte) {
	facts, valid := SurveyUTF8(text, terminator)
	if facts != surveyPortable(text, terminator) || valid != utf8.Valid(text) {
		t.Fatalf("%q: got %v, %v", text, facts, valid)
	}
}

func TestSurveyUTF8WithOneCharacterAtEachPlace(t *testing.T) {
	random := sample.New(1)
	chars := slices.Concat(sample.Invalid, []string{"é", "語", "😀", "\r", "\n", "\xE0\x80\x80", "\xF0\x9F\x98", "😀\x80"})
	for _, filler := range []string{"a", "я", "語", "😀", "é" + strings.Repeat("a", 1200)} {
		room := bytes.Repeat([]byte(filler), 9<<10/len(filler)+4)
		// The first places pass each seam of a stretch, and the others that between two batches, and two parts.
		for _, span := range [][2]int{{0, 1400}, {6 << 10, 6<<10 + 80}, {8<<10 - 8, 8<<10 + 8}} {
			for at := span[0]; at < span[1]; at++ {
				for _, char := range chars {
					before := room[len(filler)*random.IntN(3):][:at]
					after := room[:len(filler)*random.IntN(700/len(filler)+2)]
					offset := random.IntN(64)
					text := slices.Concat(bytes.Repeat([]byte("\xF0"), offset), before, []byte(char), after)
					checkSurveyUTF8(t, text[offset:], '\n')
				}
			}
		}
	}
}

func TestSurveyUTF8WhereAllLinesAreEmpty(t *testing.T) {
	for at := 0; at < 16<<10; at += 61 {
		text := bytes.Repeat([]byte("\n"), 20<<10)
		copy(text[at:], "é")
		checkSurveyUTF8(t, text, '\n')
	}
}

func TestSurveyUTF8OnEveryPair(t *testing.T) {
	for pair := range 1 << 16 {
		for tails := range 3 {
			text := make([]byte, 512)
			copy(text[192+pair%67:], []byte{byte(pair >> 8), byte(pair), 0x80, 0xBF}[:2+tails])
			checkSurveyUTF8(t, text, 0)
		}
	}
}

func TestByteProbeAmongFalsePairs(t *testing.T) {
	random := sample.New(1)
	probe := ByteProbe{[3]int{2, 0, 1}, [3]byte{'z', 'x', 'y'}}
	for range 5000 {
		text := make([]byte, 1+random.IntN(1<<random.IntN(15)))
		for range random.IntN(1 << random.IntN(8)) {
			copy(text[random.IntN(len(text)):], "x-z")
		}
		copy(text[len(text)-random.IntN(min(len(text), 1<<random.IntN(15))):], "xyz")
		if got, want := probe.Index(text), bytes.Index(text, []byte("xyz")); got != want {
			t.Fatalf("%q: got %d, want %d", text, got, want)
		}
	}
}

func TestCountAtEachAlignment(t *testing.T) {
	random := sample.New(1)
	for _, letters := range [][]string{{"\n"}, {"\n", "a"}} {
		var room []byte
		for range 20 << 10 {
			room = append(room, random.Pick(letters...)...)
		}
		for start := range 64 {
			for extra := range 200 {
				for _, size := range []int{extra, 8<<10 - 100 + extra, 18<<10 + extra} {
					text := room[start:][:size]
					if got, want := Count(text, '\n'), bytes.Count(text, []byte("\n")); got != want {
						t.Fatalf("%d bytes from %d on: got %d, want %d", size, start, got, want)
					}
				}
			}
		}
	}
}
