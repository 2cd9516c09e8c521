package regex

import (
	"math"
	"regexp/syntax"

	"strbox/core/text/chars"
	"strbox/core/text/prefilter"
)

// A skipper passes over text that cannot hold a match. It looks for the factor of the regex
// that a sample of the text has least, and rests where that still comes too often.
type skipper struct {
	tree *syntax.Regexp
	// sample gathers until it has sampleSize bytes. Then the filter is chosen, whose Index is nil if none is of use.
	sample     *prefilter.Sample
	sampleSize int
	filter     prefilter.Filter
	factor     factor

	// gain is how many bytes the filter has lately saved, beyond its cost, and rest how many to read without it.
	gain, rest int
}

const (
	// candidateCost is about how many bytes the automaton reads in the time that a candidate takes.
	candidateCost = 12
	greatestGain  = 8 << 10
	restSize      = 64 << 10
)

// skip is as in Matcher, for a match that can start anywhere.
func (k *skipper) skip(sc *scan, from int) (start, until int) {
	text := sc.text
	if k.sampleSize > 0 {
		k.learn(text[from:])
	}
	if k.filter.Index == nil {
		return from, math.MaxInt
	}
	if k.rest > 0 {
		return from, from + k.rest
	}
	skipped := k.filter.Index(text[from:])
	if skipped < 0 {
		k.gain = min(k.gain+len(text)-from, greatestGain)
		return -1, -1
	}
	found := from + skipped
	start = found
	terminator := -1
	if sc.lines != nil {
		terminator = int(sc.lines.Terminator)
	}
	for least := max(from, found-k.factor.reach); start > least && k.factor.before.Has(text[start-1]) && int(text[start-1]) != terminator; {
		start--
	}
	if text[start]&0xC0 == 0x80 {
		start = max(chars.BoundaryUpTo(text, start), from)
	}
	k.gain = min(k.gain+start-from-candidateCost, greatestGain)
	if k.gain < 0 {
		k.gain, k.rest = greatestGain/16, restSize
	}
	return start, found + 1
}

// passed notes that a search has moved on by so many bytes.
func (k *skipper) passed(size int) { k.rest = max(k.rest-size, 0) }

func (k *skipper) learn(text []byte) {
	const largestSample = 32 << 10
	if k.sample == nil {
		k.sample = new(prefilter.Sample)
	}
	k.sample.Add(text[:min(len(text), largestSample)])
	if k.sample.Len() < k.sampleSize {
		return
	}
	best := 1.0
	for _, f := range factorsOf(k.tree) {
		filter := prefilter.New(f.sequences, k.sample)
		// The part before a candidate is read twice: backwards to its start, and then by the automaton.
		before := min(float64(f.reach), 1/max(1-k.sample.Share(f.before), 0.02))
		if cost := filter.Rate * (candidateCost + 2*before); cost < best {
			best, k.filter, k.factor = cost*0.9, filter, f
		}
	}
	k.sample, k.sampleSize, k.gain = nil, 0, greatestGain/16
}
