// Package prefilter finds the places where a pattern may start, by a few of its
// bytes and many places at once. It picks the bytes that a sample of the text has least.
package prefilter

import (
	"bytes"
	"math"
	"slices"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// Depth is the most bytes of a Sequence that are of use.
const Depth = 16

// A Filter finds candidates.
type Filter struct {
	// Index returns an offset at or before the first place where one of the sequences stands, or -1.
	Index func(text []byte) int
	// Rate is the likely number of candidates for each byte of text.
	Rate float64
	// scanCost is the time that Index takes for a byte, beside that of an automaton.
	scanCost float64
}

// The scanCost of each probe.
const (
	byteCost   = 0.007
	oneSetCost = 0.012
	setsCost   = 0.025
	bucketCost = 0.035
)

// Cost returns the time for each byte of text, if a candidate takes candidateCost.
// Its unit is the time that an automaton takes for a byte.
func (f Filter) Cost(candidateCost float64) float64 { return f.scanCost + f.Rate*candidateCost }

// New returns the Filter with the least Cost for some sequences, of which none is empty.
func New(sequences []Sequence, sample *Sample, candidateCost float64) Filter {
	depth := Depth
	for _, sequence := range sequences {
		depth = min(depth, len(sequence))
	}
	union := merged(sequences, depth)
	// The quickest comes first, and each other is made only if it could still win.
	best := Filter{scanCost: math.Inf(1)}
	try := func(filter Filter) {
		if filter = sample.tried(filter); filter.Cost(candidateCost) < best.Cost(candidateCost) {
			best = filter
		}
	}
	if slices.ContainsFunc(union, isSingle) {
		try(newByteFilter(union, sample))
	}
	if best.Cost(candidateCost) > oneSetCost {
		try(newSetFilter(union, sample))
	}
	if (len(sequences) > 1 || depth > 3) && best.Cost(candidateCost) > bucketCost {
		try(newBucketFilter(sequences, depth, sample))
	}
	return best
}

func isSingle(set chars.ByteSet) bool { return set.Len() == 1 }

func merged(sequences []Sequence, depth int) Sequence {
	union := make(Sequence, depth)
	for _, sequence := range sequences {
		for i := range union {
			union[i] = union[i].Union(sequence[i])
		}
	}
	return union
}

// newByteFilter looks only at the offsets that have a single byte.
func newByteFilter(sequence Sequence, sample *Sample) Filter {
	offsets, rate := sample.rarestTogether(sequence, isSingle)
	probe := &vector.ByteProbe{Offsets: offsets}
	for k, offset := range offsets {
		for b := range sequence[offset].All() {
			probe.Bytes[k] = b
		}
	}
	if offsets == [3]int{} {
		return Filter{func(text []byte) int { return bytes.IndexByte(text, probe.Bytes[0]) }, rate, byteCost}
	}
	return Filter{probe.Index, rate, byteCost}
}

func newSetFilter(sequence Sequence, sample *Sample) Filter {
	offsets, rate := sample.rarestTogether(sequence, func(chars.ByteSet) bool { return true })
	probe := &vector.SetProbe{Offsets: offsets}
	for k, offset := range offsets {
		probe.Sets[k] = sequence[offset].ForKernels()
	}
	if offsets == [3]int{} {
		return Filter{probe.Sets[0].Index, rate, oneSetCost}
	}
	return Filter{probe.Index, rate, setsCost}
}
