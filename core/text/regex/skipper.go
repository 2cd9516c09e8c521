package regex

import (
	"iter"
	"math"

	"strbox/core/text/chars"
	"strbox/core/text/prefilter"
)

// A skipper passes over text that cannot hold a match. It looks for the factor of the regex
// that a sample of the text has least, and rests where that still comes too often.
type skipper struct {
	regex   *Regex
	framing framing
	// learnAfter is as in limits. isSampling says that another lookout is due, for which short texts are gathered.
	learnAfter int
	isSampling bool
	gathered   []byte
	lookout

	// gain is how many bytes the filter has lately saved, beyond its cost, and rest how many to read without it.
	gain, rest int
	// spent is what the lookout has cost for covered bytes. A sample can be unlike
	// the text after it, so when that reaches patience, another is taken. That is 0 before the first.
	spent, covered, patience int
}

// A lookout is a factor with its filter, whose Index is nil if none is of use. It never changes.
type lookout struct {
	filter prefilter.Filter
	factor factor
	// hasRivals says that another sample could lead to another factor.
	hasRivals bool
}

const (
	// candidateCost is about how many bytes the automaton reads in the time that a candidate takes.
	candidateCost = 16
	greatestGain  = 8 << 10
	restSize      = 64 << 10
	sampleSize    = 32 << 10
)

// skip is as in Matcher, for a match that can start anywhere.
func (k *skipper) skip(text []byte, from int) (start, until int) {
	if k.isSampling || k.isWaiting() && k.covered+len(text) >= k.learnAfter {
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
		k.spend(candidateCost)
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
	k.spend(candidateCost + 2*(found-start))
	k.gain = min(k.gain+start-from-candidateCost, greatestGain)
	if k.gain < 0 {
		k.gain, k.rest = greatestGain/16, restSize
		k.spend(restSize)
	}
	return start, found + 1
}

// isWaiting reports whether the first lookout is still to be chosen.
func (k *skipper) isWaiting() bool { return k.patience == 0 }

// spend asks for a new sample once the lookout has cost enough, in all and for each byte, to repay that.
func (k *skipper) spend(cost int) {
	const cheap = 20 // bytes for each that it spends
	if k.spent += cost; k.spent >= k.patience && k.spent >= k.covered/cheap && k.hasRivals {
		k.isSampling = true
	}
}

// passed notes that a search has moved on by so many bytes.
func (k *skipper) passed(size int) {
	k.rest = max(k.rest-size, 0)
	k.covered += size
}

// learn chooses a lookout, if text makes the sample large enough.
func (k *skipper) learn(text []byte) {
	const firstPatience, clearlyLess = 256 << 10, 0.7
	shared, isFirst := &k.regex.lookouts[k.framing], k.isWaiting()
	var chosen *lookout
	if isFirst {
		chosen = shared.Load()
	}
	if chosen == nil {
		if least := min(sampleSize, k.learnAfter); len(text) < least {
			if k.gathered = append(k.gathered, text...); len(k.gathered) < least {
				return
			}
			text = k.gathered
		}
		worst := 1.0
		if !isFirst {
			worst = min(worst, clearlyLess*float64(k.spent)/float64(k.covered+1))
		}
		sample := prefilter.NewSample(text[:min(len(text), sampleSize)])
		chosen = chooseLookout(k.regex.factors(k.framing), sample, worst)
		if isFirst {
			shared.Store(chosen)
		}
	}
	if chosen.filter.Index != nil {
		k.lookout = *chosen
		k.gain, k.rest = greatestGain/16, 0
	}
	k.isSampling, k.gathered = false, nil
	k.spent, k.covered, k.patience = 0, 0, max(min(4*k.patience, unbounded/4), firstPatience)
}

// chooseLookout returns the one with the least cost, if that is less than worst.
func chooseLookout(factors iter.Seq[factor], sample *prefilter.Sample, worst float64) *lookout {
	const negligible = 0.015 // beside the reading of the text, so that to try more factors would not pay
	chosen, tried := new(lookout), 0
	for f := range factors {
		tried++
		// The part before a candidate is read twice: backwards to its start, and then by the automaton.
		before := min(float64(f.reach), 1/max(1-sample.Share(f.before), 0.02))
		each := candidateCost + 2*before
		if filter := prefilter.New(f.sequences, sample, each); filter.Cost(each) < worst {
			chosen.filter, chosen.factor = filter, f
			worst = filter.Cost(each) * 0.9
		}
		chosen.hasRivals = tried > 1 || worst < negligible
		if worst < negligible {
			break
		}
	}
	return chosen
}
