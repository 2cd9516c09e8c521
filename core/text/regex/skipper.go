package regex

import (
	"math"

	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/prefilter"
)

// A framing is how the lines of a text end.
type framing uint8

const (
	oneText framing = iota
	nulLines
	lfLines
	crlfLines
	framings
)

func framingOf(lines block.Lines) framing {
	switch {
	case lines.Terminator != '\n':
		return nulLines
	case lines.CRLF:
		return crlfLines
	}
	return lfLines
}

func (f framing) terminator() byte {
	if f == nulLines {
		return 0
	}
	return '\n'
}

// A skipper passes over text that cannot hold a match. It looks for the factor of the regex
// that a sample of the text has least, and rests where that still comes too often.
type skipper struct {
	regex   *Regex
	framing framing
	// sample gathers until it has sampleSize bytes. Then the lookout is chosen.
	sample     *prefilter.Sample
	sampleSize int
	lookout

	// gain is how many bytes the filter has lately saved, beyond its cost, and rest how many to read without it.
	gain, rest int
}

// A lookout is a factor with its filter, whose Index is nil if none is of use. It never changes.
type lookout struct {
	filter prefilter.Filter
	factor factor
}

const (
	// candidateCost is about how many bytes the automaton reads in the time that a candidate takes.
	candidateCost = 16
	greatestGain  = 8 << 10
	restSize      = 64 << 10
)

// skip is as in Matcher, for a match that can start anywhere.
func (k *skipper) skip(text []byte, from int) (start, until int) {
	if k.sampleSize > 0 {
		k.learn(text[from:])
	}
	if k.filter.Index == nil {
		return from, math.MaxInt
	}
	if k.rest > 0 {
		return from, from + k.rest
	}
	if k.factor.afterTerminator && from == 0 && (len(text) == 0 || k.factor.first.Has(text[0])) {
		return 0, 1 // the first line has none before it
	}
	if k.factor.afterTerminator {
		// The terminator stands for the start of its line, one byte on.
		from = max(from, 1)
		skipped := k.filter.Index(text[from-1:])
		if skipped < 0 {
			return -1, -1
		}
		return from + skipped, from + skipped + 1
	}
	skipped := k.filter.Index(text[from:])
	if skipped < 0 {
		k.gain = min(k.gain+len(text)-from, greatestGain)
		return -1, -1
	}
	found := from + skipped
	start = found
	for least := max(from, found-k.factor.reach); start > least && k.factor.before.Has(text[start-1]); {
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
	shared := &k.regex.lookouts[k.framing]
	if chosen := shared.Load(); chosen != nil {
		k.adopt(*chosen)
		return
	}
	if k.sample == nil {
		k.sample = new(prefilter.Sample)
	}
	k.sample.Add(text[:min(len(text), largestSample)])
	if k.sample.Len() < k.sampleSize {
		return
	}
	chosen := chooseLookout(k.regex.factors(k.framing), k.sample)
	if k.sample.Len() >= largestSample {
		shared.Store(&chosen)
	}
	k.adopt(chosen)
}

func (k *skipper) adopt(chosen lookout) {
	k.lookout = chosen
	k.sample, k.sampleSize = nil, 0
	k.gain = greatestGain / 16
}

func chooseLookout(factors []factor, sample *prefilter.Sample) (chosen lookout) {
	best := 1.0
	for _, f := range factors {
		// The part before a candidate is read twice: backwards to its start, and then by the automaton.
		before := min(float64(f.reach), 1/max(1-sample.Share(f.before), 0.02))
		each := candidateCost + 2*before
		if filter := prefilter.New(f.sequences, sample, each); filter.Cost(each) < best {
			best, chosen = filter.Cost(each)*0.9, lookout{filter, f}
		}
	}
	return chosen
}
