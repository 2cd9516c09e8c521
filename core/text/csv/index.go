package csv

import (
	"iter"
	"math/bits"
	"slices"

	"strbox/core/text/vector"
)

// An Index tells where the cells of some rows are. It serves one goroutine.
type Index struct {
	text []byte
	// starts has the offset of each cell, and then that after the last one that has ended.
	starts []uint32
	// oddities has the offsets of the line ends within quotes, and of the closing quotes that text follows.
	oddities []int
	// latest is the stretch that has last been yielded, and first the number of its first cell.
	latest Stretch
	first  int
}

// A Stretch is one odd row, or any number of plain ones. A plain row is one line that has text, the
// expected number of cells, and no text after a closing quote. So it needs no care that a line does not.
type Stretch struct {
	Start, End, Rows int
	Odd              bool
}

// scan makes the Index that of text, and returns the number of its whole rows.
func (x *Index) scan(d Dialect, text []byte) (rows int) {
	var room [64]vector.Triple
	starts := append(x.starts[:0], 0)
	x.oddities = x.oddities[:0]
	for c := range d.chunks(text, new(Progress), room[:]) {
		if c.quotedEnds|c.closed != 0 {
			for odd := c.quotedEnds | d.loose(c, text); odd != 0; odd &= odd - 1 {
				x.oddities = append(x.oddities, c.offset+odd.First())
			}
		}
		rows += bits.OnesCount64(uint64(c.rowEnds))
		ends := c.separators | c.rowEnds
		count := len(starts) + bits.OnesCount64(uint64(ends))
		starts = slices.Grow(starts, vector.MarksWidth)
		// To write four at a time, needed or not, spares most mispredicted branches.
		for at, next := len(starts), uint32(c.offset+1); at < count; at += 4 {
			four := starts[at : at+4]
			four[0] = next + uint32(ends.First())
			ends &= ends - 1
			four[1] = next + uint32(ends.First())
			ends &= ends - 1
			four[2] = next + uint32(ends.First())
			ends &= ends - 1
			four[3] = next + uint32(ends.First())
			ends &= ends - 1
		}
		starts = starts[:count]
	}
	x.text, x.starts = text, starts
	return rows
}

// Stretches yields all whole rows of text, which should have so many cells. None ends in a lone CR.
func (x *Index) Stretches(d Dialect, text []byte, cells int) iter.Seq[Stretch] {
	return func(yield func(Stretch) bool) {
		rows := x.scan(d, text)
		starts, oddities := x.starts, append(x.oddities, len(text))
		// If a row ends at every expected place, none ends elsewhere.
		isEven := len(starts) == rows*cells+1
		for at := cells; isEven && at < len(starts); at += cells {
			isEven = text[starts[at]-1] == d.Terminator
		}
		var plain Stretch
		for at, next := 0, 0; rows > 0; at, rows = next, rows-1 {
			next = at + cells
			if !isEven {
				for next = at + 1; text[starts[next]-1] != d.Terminator; {
					next++
				}
			}
			start, end := int(starts[at]), int(starts[next])
			isRegular := next-at == cells && oddities[0] >= end
			if isRegular && (startsWithText(text[start], d.Separator) || !IsEmptyRow(text[start:end-1], d.Separator)) {
				plain.End = end
				plain.Rows++
				continue
			}
			if !x.yieldPlain(plain, at-plain.Rows*cells, yield) || !yield(Stretch{start, end, 1, true}) {
				return
			}
			for oddities[0] < end {
				oddities = oddities[1:]
			}
			plain = Stretch{Start: end}
		}
		first, _ := slices.BinarySearch(starts, uint32(plain.Start))
		x.yieldPlain(plain, first, yield)
	}
}

func (x *Index) yieldPlain(plain Stretch, first int, yield func(Stretch) bool) bool {
	x.latest, x.first = plain, first
	defer func() { x.latest = Stretch{} }()
	return plain.Rows == 0 || yield(plain)
}

// cellsOf returns where each cell of plain rows starts, and then their end, counted from any one place.
// It scans them only if they are not those that an Index, which may be nil, is just yielding.
func (x *Index) cellsOf(d Dialect, rows []byte, cells int, known *Index) (starts []uint32) {
	if known != nil && known.latest.End-known.latest.Start == len(rows) && &known.text[known.latest.Start] == &rows[0] {
		return known.starts[known.first:][:known.latest.Rows*cells+1]
	}
	x.scan(d, rows)
	return x.starts
}
