package prefilter

import (
	"slices"

	"strbox/core/text/chars"
)

// A Sample is some of the text that will be searched.
type Sample struct {
	text   []byte
	counts [256]int32
}

// NewSample returns the Sample of a text, which is not copied. No Filter keeps it.
func NewSample(text []byte) *Sample {
	s := &Sample{text: text}
	for _, b := range text {
		s.counts[b]++
	}
	return s
}

// Share returns which part of the text is likely to be bytes of a set.
func (s *Sample) Share(set chars.ByteSet) float64 {
	quarters := 0
	for b := range set.All() {
		quarters += max(4*int(s.counts[b]), 1) // a byte that the sample lacks may yet come
	}
	return min(float64(quarters)/4/float64(len(s.text)+1), 1)
}

// rarestTogether picks among the offsets with a usable set, of which there is one. Each is the one that leaves
// the fewest of the places in the sample that those before it have left. If no other is of use, the first repeats.
func (s *Sample) rarestTogether(sequence Sequence, usable func(chars.ByteSet) bool) (offsets [3]int, rate float64) {
	// The share of a set counts as much as foretold places. A set that leaves most places is not worth a probe.
	const foretold, mostLeft = 8, 0.9
	var places []int
	rate = 1
	for k := range offsets {
		least := 2.0
		for offset, set := range sequence {
			if !usable(set) || slices.Contains(offsets[:k], offset) {
				continue
			}
			left := foretold * s.Share(set)
			for _, place := range places {
				if set.Has(s.text[place+offset]) {
					left++
				}
			}
			if left /= float64(len(places) + foretold); left < least {
				least, offsets[k] = left, offset
			}
		}
		if k > 0 && least > mostLeft {
			offsets[k] = offsets[0]
			continue
		}
		rate *= least
		if k == 0 {
			places = s.placesOf(sequence, offsets[0])
		}
		places = slices.DeleteFunc(places, func(place int) bool {
			return !sequence[offsets[k]].Has(s.text[place+offsets[k]])
		})
	}
	return offsets, rate
}

// placesOf returns the first places at which a sequence could start, by its set at one offset.
func (s *Sample) placesOf(sequence Sequence, offset int) (places []int) {
	const enough = 128
	set := sequence[offset].ForKernels()
	for place := 0; place+len(sequence) <= len(s.text) && len(places) < enough; place++ {
		skipped := set.Index(s.text[place+offset:])
		if place += skipped; skipped < 0 || place+len(sequence) > len(s.text) {
			break
		}
		places = append(places, place)
	}
	return places
}

// tried returns the filter with the Rate that it has on the sample. Bytes come in words and fields, so
// that can be far from what their shares foretell. Those count only as much as a few more bytes of sample.
func (s *Sample) tried(filter Filter) Filter {
	const enough, foretoldSize = 128, 1 << 10
	found, at := 0.0, 0
	for found < enough && at < len(s.text) {
		skipped := filter.Index(s.text[at:])
		if skipped < 0 {
			at = len(s.text)
			break
		}
		found++
		at += skipped + 1
	}
	size := min(float64(at), foretoldSize)
	filter.Rate = (found + filter.Rate*size) / (float64(at) + size + 1)
	return filter
}
