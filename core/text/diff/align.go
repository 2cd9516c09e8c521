package diff

import (
	"bytes"
	"math/bits"
)

// align tells which lines of old are removed, and which of fresh are added. The others are equal, in order.
func align(old, fresh []byte) (removed, added []bool) {
	a := hashLines(old)
	b := hashLines(fresh)
	inOld := setOf(a)
	inFresh := setOf(b)
	// A line that only one side has is surely changed. Most edits leave nothing else to search for.
	a, removed = keepShared(a, inFresh)
	b, added = keepShared(b, inOld)
	onlyA, onlyB := compare(a, b)
	spread(removed, onlyA)
	spread(added, onlyB)
	markCollisions(cursor{text: old, changed: removed}, cursor{text: fresh, changed: added})
	if len(removed) == len(added) {
		// Among repeated lines many alignments are as short. Line for line reads best.
		if changed := compareInPlace(old, fresh, len(removed)); countTrue(changed) <= countTrue(removed) {
			return changed, changed
		}
	}
	return removed, added
}

// hashLines uses FNV-1a, which has no seed, so the same texts always give the same diff.
func hashLines(text []byte) []uint32 {
	const basis, prime = 2166136261, 16777619
	hashes := make([]uint32, 0, bytes.Count(text, []byte("\n"))+1)
	for line := range bytes.Lines(text) {
		hash := uint32(basis)
		for _, b := range line {
			hash = (hash ^ uint32(b)) * prime
		}
		hashes = append(hashes, hash)
	}
	return hashes
}

// A hashSet has one bit for each hash, so it may claim a few that it was not given. Its length is a power of two.
type hashSet []uint64

func setOf(hashes []uint32) hashSet {
	const mostWords = 1 << 22
	set := make(hashSet, min(64<<bits.Len(uint(len(hashes)/64)), mostWords))
	for _, hash := range hashes {
		*set.word(hash) |= 1 << (hash % 64)
	}
	return set
}

func (s hashSet) word(hash uint32) *uint64 { return &s[int(hash/64)&(len(s)-1)] }

// keepShared drops, in place, the hashes that other lacks.
func keepShared(hashes []uint32, other hashSet) (kept []uint32, dropped []bool) {
	kept = hashes[:0]
	dropped = make([]bool, len(hashes))
	for i, hash := range hashes {
		if *other.word(hash)&(1<<(hash%64)) == 0 {
			dropped[i] = true
		} else {
			kept = append(kept, hash)
		}
	}
	return kept, dropped
}

// spread puts the values of more in the places of changed that are false.
func spread(changed, more []bool) {
	for i := range changed {
		if !changed[i] {
			changed[i] = more[0]
			more = more[1:]
		}
	}
}

// markCollisions marks the paired lines that share only their hash.
func markCollisions(old, fresh cursor) {
	for len(old.text) > 0 && len(fresh.text) > 0 {
		switch {
		case old.atChange():
			old.next()
		case fresh.atChange():
			fresh.next()
		case !bytes.Equal(old.next(), fresh.next()):
			old.changed[old.number-1] = true
			fresh.changed[fresh.number-1] = true
		}
	}
}

// compareInPlace tells which lines differ from the line of the same number.
func compareInPlace(old, fresh []byte, lines int) []bool {
	changed := make([]bool, lines)
	at := position{cursor{text: old}, cursor{text: fresh}}
	for i := range changed {
		changed[i] = !bytes.Equal(at.old.next(), at.fresh.next())
	}
	return changed
}

func countTrue(flags []bool) (count int) {
	for _, flag := range flags {
		if flag {
			count++
		}
	}
	return count
}
