// Package prefilter finds the places where a pattern may start, by a few of its
// bytes and many places at once. It picks the bytes that a sample of the text has least.
package prefilter

import (
	"bytes"
	"cmp"
	"slices"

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

// Cost returns the time for each byte of text, if a candidate takes candidateCost. Its unit is the time that an automaton takes for a byte.
func (f Filter) Cost(candidateCost float64) float64 { return f.scanCost + f.Rate*candidateCost }

// New returns the Filter with the least Cost for some sequences, of which none is empty.
func New(sequences []Sequence, sample *Sample, candidateCost float64) Filter {
	depth := Depth
	for _, sequence := range sequences {
		depth = min(depth, len(sequence))
	}
	filter := sample.tried(newSetFilter(merged(sequences, depth), sample))
	if (len(sequences) > 1 || depth > 3) && filter.Cost(candidateCost) > bucketCost {
		if buckets := sample.tried(newBucketFilter(sequences, depth, sample)); buckets.Cost(candidateCost) < filter.Cost(candidateCost) {
			return buckets
		}
	}
	return filter
}

func merged(sequences []Sequence, depth int) Sequence {
	union := make(Sequence, depth)
	for _, sequence := range sequences {
		for i := range union {
			union[i] = union[i].Union(sequence[i])
		}
	}
	return union
}

// rarest picks offsets in sequences of one length, each time the one that leaves the fewest candidates.
func rarest(offsets []int, sequences []Sequence, sample *Sample) (rate float64) {
	shares := make([][Depth]float64, len(sequences))
	rates := make([]float64, len(sequences))
	for i, sequence := range sequences {
		rates[i] = 1
		for offset, set := range sequence {
			shares[i][offset] = sample.Share(set)
		}
	}
	for k := range offsets {
		if k >= len(sequences[0]) {
			offsets[k] = offsets[0]
			continue
		}
		best := -1.0
		for offset := range sequences[0] {
			left := 0.0
			for i := range sequences {
				left += rates[i] * shares[i][offset]
			}
			// Neighbours often come together, and so say less than their shares.
			if slices.Contains(offsets[:k], offset-1) || slices.Contains(offsets[:k], offset+1) {
				left *= 1.5
			}
			if !slices.Contains(offsets[:k], offset) && (best < 0 || left < best) {
				best, offsets[k] = left, offset
			}
		}
		for i := range rates {
			rates[i] *= shares[i][offsets[k]]
		}
	}
	for _, r := range rates {
		rate += r
	}
	return rate
}

func newSetFilter(sequence Sequence, sample *Sample) Filter {
	var offsets [3]int
	rate := rarest(offsets[:], []Sequence{sequence}, sample)
	for k, offset := range offsets {
		// A set that has most of the text is not worth the slower probe.
		if share := sample.Share(sequence[offset]); k > 0 && share > 0.7 {
			offsets[k] = offsets[0]
			rate = min(rate/share, 1)
		}
	}
	exact, sets := &vector.ByteProbe{Offsets: offsets}, &vector.SetProbe{Offsets: offsets}
	isExact := true
	for k, offset := range offsets {
		sets.Sets[k] = new(vector.Set)
		for b := range sequence[offset].All() {
			sets.Sets[k].Add(b)
			exact.Bytes[k] = b
		}
		isExact = isExact && sequence[offset].Len() == 1
	}
	switch {
	case isExact && offsets == [3]int{}:
		return Filter{func(text []byte) int { return bytes.IndexByte(text, exact.Bytes[0]) }, rate, byteCost}
	case isExact:
		return Filter{exact.Index, rate, byteCost}
	case offsets == [3]int{}:
		return Filter{sets.Sets[0].Index, rate, oneSetCost}
	}
	return Filter{sets.Index, rate, setsCost}
}

func newBucketFilter(sequences []Sequence, depth int, sample *Sample) Filter {
	probe := new(vector.BucketProbe)
	cut := make([]Sequence, len(sequences))
	for i, sequence := range sequences {
		cut[i] = sequence[:depth]
	}
	rarest(probe.Offsets[:], cut, sample)
	distinct := probe.Offsets[:min(depth, len(probe.Offsets))]
	// A bucket has the bytes for each of the offsets.
	type bucket [len(probe.Offsets)]ByteSet
	rateWith := func(b *bucket, sequence Sequence) float64 {
		rate := 1.0
		for k, offset := range distinct {
			rate *= sample.Share(b[k].Union(sequence[offset]))
		}
		return rate
	}
	var empty bucket
	rateOf := func(sequence Sequence) float64 { return rateWith(&empty, sequence) }
	// The commonest go first, and each into the bucket where it adds the fewest candidates.
	slices.SortStableFunc(cut, func(a, b Sequence) int { return cmp.Compare(rateOf(b), rateOf(a)) })
	var buckets [vector.Buckets]bucket
	var rates [vector.Buckets]float64
	total := 0.0
	for _, sequence := range cut {
		best, bestRate := -1, 0.0
		for i := range buckets {
			if rate := rateWith(&buckets[i], sequence); best < 0 || rate-rates[i] < bestRate-rates[best] {
				best, bestRate = i, rate
			}
		}
		total += bestRate - rates[best]
		rates[best] = bestRate
		for k, offset := range probe.Offsets {
			buckets[best][k] = buckets[best][k].Union(sequence[offset])
			for b := range sequence[offset].All() {
				probe.Add(best, k, b)
			}
		}
	}
	return Filter{probe.Index, total, bucketCost}
}
