package prefilter

import (
	"cmp"
	"slices"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// newBucketFilter tells some of the sequences apart, where the other filters look only for their union.
func newBucketFilter(sequences []Sequence, depth int, sample *Sample) Filter {
	probe := new(vector.BucketProbe)
	cut := make([]Sequence, len(sequences))
	for i, sequence := range sequences {
		cut[i] = sequence[:depth]
	}
	rarest(probe.Offsets[:], cut, sample)
	distinct := probe.Offsets[:min(depth, len(probe.Offsets))]
	// A bucket has the bytes for each of the offsets.
	type bucket [len(probe.Offsets)]chars.ByteSet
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

// rarest picks offsets in sequences of one length, each time the one that leaves the fewest candidates.
func rarest(offsets []int, sequences []Sequence, sample *Sample) {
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
}
