package diff

import "slices"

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
