package diff

import (
	"bytes"
	"math/bits"
	"slices"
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

// compare marks what a and b do not share, in order.
func compare(a, b []uint32) (onlyA, onlyB []bool) {
	if len(a) < len(b) {
		onlyB, onlyA = compare(b, a)
		return onlyA, onlyB
	}
	onlyA = make([]bool, len(a))
	onlyB = make([]bool, len(b))
	if markDeletions(onlyA, a, b) {
		return onlyA, onlyB
	}
	clear(onlyA)
	// A round costs the square of its edits, so longer texts get shorter rounds.
	const work, fewestEdits, mostEdits = 1 << 26, 16, 1024
	search := myers{edits: min(max(work/len(a), fewestEdits), mostEdits)}
	x, y := 0, 0
	for x < len(a) && y < len(b) {
		doneA, doneB := search.round(a[x:], b[y:], onlyA[x:], onlyB[y:])
		x += doneA
		y += doneB
	}
	for _, rest := range [][]bool{onlyA[x:], onlyB[y:]} {
		for i := range rest {
			rest[i] = true
		}
	}
	return onlyA, onlyB
}

// markDeletions reports whether deletions alone turn a into b, and marks them.
func markDeletions(deleted []bool, a, b []uint32) bool {
	for i, hash := range a {
		if len(b) > 0 && b[0] == hash {
			b = b[1:]
		} else {
			deleted[i] = true
		}
	}
	return len(b) == 0
}

// myers is the greedy search for a shortest edit script, cut into rounds of a bounded number of edits.
type myers struct {
	edits int
	// reach[d*(d+1)/2+i] is how much of a is done after d edits of which i are deletions.
	reach []int
}

// round marks the edits of the path that gets furthest, and tells where it ends. A path
// may run past the end of one side, where nothing matches.
func (m *myers) round(a, b []uint32, onlyA, onlyB []bool) (doneA, doneB int) {
	m.reach = m.reach[:0]
	for d := 0; ; d++ {
		m.reach = slices.Grow(m.reach, d+1)
		best, bestProgress, bestSkew := 0, -1, 0
		for i := range d + 1 {
			x, _ := m.step(d, i)
			y := x + d - 2*i
			for x < len(a) && y < len(b) && a[x] == b[y] {
				x++
				y++
			}
			m.reach = append(m.reach, x)
			progress := min(x, len(a)) + min(y, len(b))
			skew := (len(a) - x) - (len(b) - y)
			skew = max(skew, -skew)
			if progress > bestProgress || progress == bestProgress && skew < bestSkew {
				best, bestProgress, bestSkew = i, progress, skew
			}
		}
		if d == m.edits || bestProgress == len(a)+len(b) {
			m.mark(d, best, onlyA, onlyB)
			x := m.reach[d*(d+1)/2+best]
			return min(x, len(a)), min(x+d-2*best, len(b))
		}
	}
}

// step returns how much of a is done just after edit d of the best path with i deletions.
func (m *myers) step(d, i int) (x int, isDeletion bool) {
	before := m.reach[d*(d-1)/2:]
	switch {
	case d == 0:
		return 0, false
	case i == 0 || i < d && before[i-1] < before[i]:
		return before[i], false
	}
	return before[i-1] + 1, true
}

// mark follows a path back to its start.
func (m *myers) mark(d, i int, onlyA, onlyB []bool) {
	for ; d > 0; d-- {
		x, isDeletion := m.step(d, i)
		side, line := onlyB, x+d-2*i-1
		if isDeletion {
			side, line = onlyA, x-1
			i--
		}
		if line < len(side) {
			side[line] = true
		}
	}
}
