package search

import (
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/text/vector"
)

// commonness guesses how often b occurs in text of the kind that has it at all.
func commonness(b byte) int {
	switch {
	case b == ' ', b >= 0xC2 && b < 0xF0: // a script has only a few lead bytes
		return 24
	case strings.IndexByte("etaoinsr", b) >= 0:
		return 10
	case 'a' <= b && b <= 'z', 0x80 <= b && b <= 0x83, 0xB0 <= b && b <= 0xBF:
		return 4
	}
	return 1
}

// rarest returns the three offsets below count with the least weight, the least first.
func rarest(count int, weight func(offset int) int) [3]int {
	var best [3]int
	for k := range min(len(best), count) {
		least := -1
		for offset := range count {
			if slices.Contains(best[:k], offset) {
				continue
			}
			// Bytes that lie apart say more than neighbours, so the second pick prefers a late one.
			if w := weight(offset); least < 0 || w < least || w == least && k == 1 {
				best[k], least = offset, w
			}
		}
	}
	return best
}

// outlineDepth is how many bytes of a match an outline describes, at most.
const outlineDepth = 16

// An outline has, for the first offsets of a match, all bytes that can stand there.
type outline struct {
	sets [outlineDepth]vector.Set
	// shortest is the size of the shortest match, up to outlineDepth.
	shortest int
}

// add lets the characters from first to last start at offset, and calls next with each offset that can follow.
func (o *outline) add(offset int, first, last rune, next func(offset int)) {
	put := func(at int, low, high byte) {
		if at < outlineDepth {
			o.sets[at].AddRange(low, high)
		}
	}
	for _, greatest := range [...]rune{0x7F, 0x7FF, 0xD7FF, 0xDFFF, 0xFFFF, utf8.MaxRune} {
		if first > min(last, greatest) {
			continue
		}
		if surrogates := greatest == 0xDFFF; !surrogates {
			low, high := string(first), string(min(last, greatest))
			for i := range len(low) {
				if low[:i] == high[:i] {
					put(offset+i, low[i], high[i])
				} else {
					put(offset+i, 0x80, 0xBF)
				}
			}
			next(offset + len(low))
		}
		first = greatest + 1
	}
}

// A probeFinder finds the places where a match can start. They need not be character boundaries.
type probeFinder vector.SetProbe

// probe returns the finder for the outline's rarest sets, or nil if a match can be empty.
func (o *outline) probe() *probeFinder {
	if o.shortest == 0 {
		return nil
	}
	var weights [outlineDepth]int
	for offset := range o.shortest {
		for b := range 256 {
			if o.sets[offset].Has(byte(b)) {
				weights[offset] += commonness(byte(b))
			}
		}
	}
	probe := &probeFinder{Offsets: rarest(o.shortest, func(offset int) int { return weights[offset] })}
	for k, offset := range probe.Offsets {
		probe.Sets[k] = &o.sets[offset]
	}
	return probe
}

func (p *probeFinder) find(text []byte, from int) (start, end int) {
	return found(from, (*vector.SetProbe)(p).Index(text[from:]), 0)
}
