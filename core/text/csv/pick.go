package csv

import (
	"math/bits"
	"slices"

	"strbox/core/resource/limit"
	"strbox/core/text/vector"
)

// A Picker writes some cells of many rows at once. It serves one goroutine.
type Picker struct {
	Dialect Dialect
	// Cells is how many each row must have, and Indexes are those to write, from 0. Neither is empty.
	Cells   int
	Indexes []int
	Joiner  byte
	Quoter  *Quoter
	// DropsEmpty leaves out the rows without text.
	DropsEmpty bool

	// starts has the offset of each cell, and then the size of the text.
	starts []uint32
	// special has the bytes of the text that call for quotes.
	special vector.Bitmap
	scratch []byte
}

// Append appends the picked cells of rows, each row with the Terminator. crlf says that a CR before that is no text.
// It declines if the last row has not ended, if one has another number of cells or text after a closing quote, or if the results would not fit in room.
func (p *Picker) Append(dst, text []byte, crlf bool, room limit.Bytes) (_ []byte, ok bool) {
	rows, ok := p.findCells(text)
	if !ok || len(p.starts)-1 != rows*p.Cells || int(p.starts[len(p.starts)-1]) != len(text) {
		return dst, false
	}
	p.special = p.Quoter.special.Bitmap(p.special, text)
	base := len(dst)
	for starts := p.starts; len(starts) > p.Cells; starts = starts[p.Cells:] {
		rowEnd := int(starts[p.Cells]) - 1
		if text[rowEnd] != p.Dialect.Terminator {
			return dst, false
		}
		if crlf && rowEnd > 0 && text[rowEnd-1] == '\r' {
			rowEnd--
		}
		if p.DropsEmpty && IsEmptyRow(text[starts[0]:rowEnd], p.Dialect.Separator) {
			continue
		}
		for _, index := range p.Indexes {
			start := int(starts[index])
			end := min(int(starts[index+1])-1, rowEnd)
			if p.isPlain(start, end) {
				dst = vector.Append(dst, text[start:end])
			} else if text[start] == '"' && text[end-1] == '"' && p.isPlain(start+1, end-1) {
				dst = vector.Append(dst, text[start+1:end-1])
			} else {
				dst = p.appendCell(dst, text[start:end])
			}
			dst = append(dst, p.Joiner)
			if !room.Allows(len(dst) - base) {
				return dst, false
			}
		}
		dst[len(dst)-1] = p.Dialect.Terminator
	}
	return dst, true
}

// findCells fills starts, and returns the number of rows. It gives up at text after a closing quote.
func (p *Picker) findCells(text []byte) (rows int, ok bool) {
	var room [64]vector.Triple
	starts := append(p.starts[:0], 0)
	for c := range p.Dialect.chunks(text, new(Progress), room[:]) {
		if c.closed != 0 && p.Dialect.indexLoose(c, text) >= 0 {
			return 0, false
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
	p.starts = starts
	return rows, true
}

// isPlain reports whether a stretch of the text is short, and has no byte that calls for quotes.
func (p *Picker) isPlain(start, end int) bool {
	return bits.TrailingZeros64(p.special.From(start)) >= end-start
}

// appendCell is the simple way to write any cell.
func (p *Picker) appendCell(dst, cell []byte) []byte {
	var text []byte
	text, p.scratch = Text(cell, p.scratch[:0])
	return p.Quoter.Append(dst, text)
}
