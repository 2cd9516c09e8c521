package search

import (
	"slices"
	"strings"

	"strbox/core/text/vector"
)

// commonness guesses how often b occurs in text of the kind that has it at all.
func commonness(b byte) int {
	switch {
	case b == ' ', b >= 0xC2 && b < 0xF0: // a script has only a few lead bytes
		return 24
	case strings.IndexByte("etaoinsr", b) >= 0:
		return 10
	case strings.IndexByte("hldcum", b) >= 0:
		return 6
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

// probeDepth is how many bytes of a match a probe may look at.
const probeDepth = 16

// matchBytes has, for the first offsets of a match, all bytes that can stand there.
type matchBytes struct {
	sets [probeDepth]vector.Set
	// shortest is the size of the shortest match, up to probeDepth.
	shortest int
}

// add lets a character start at offset, and returns the offset after it.
func (m *matchBytes) add(offset int, char rune) int {
	for _, b := range []byte(string(char)) {
		if offset < probeDepth {
			m.sets[offset].Add(b)
		}
		offset++
	}
	return offset
}

// A probeFinder finds the places where a match can start. They need not be character boundaries.
type probeFinder vector.SetProbe

// probe returns the finder for the rarest sets, or nil if a match can be empty.
func (m *matchBytes) probe() *probeFinder {
	if m.shortest == 0 {
		return nil
	}
	var weights [probeDepth]int
	for offset := range m.shortest {
		for b := range 256 {
			if m.sets[offset].Has(byte(b)) {
				weights[offset] += commonness(byte(b))
			}
		}
	}
	probe := &probeFinder{Offsets: rarest(m.shortest, func(offset int) int { return weights[offset] })}
	for k, offset := range probe.Offsets {
		probe.Sets[k] = &m.sets[offset]
	}
	return probe
}

func (p *probeFinder) find(text []byte, from int) (start, end int) {
	return found(from, (*vector.SetProbe)(p).Index(text[from:]), 0)
}
