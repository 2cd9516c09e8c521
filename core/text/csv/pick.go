package csv

import (
	"math/bits"

	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// A Picker writes or tests some cells of many plain rows at once. It serves one goroutine.
type Picker struct {
	Dialect Dialect
	// Cells is how many each row has, and Indexes are those to write, from 0. Neither is empty.
	Cells   int
	Indexes []int
	Joiner  byte
	Quoter  *Quoter
	// Known, if not nil, may have found the cells already.
	Known *Index

	own Index
	// special has the bytes of the rows that call for quotes.
	special vector.Bitmap
	scratch []byte
}

// Append appends the picked cells of rows, each row with the Terminator. A CR before that is text.
// It declines if the results would not fit in room.
func (p *Picker) Append(dst, rows []byte, room limit.Bytes) (_ []byte, ok bool) {
	starts := p.own.cellsOf(p.Dialect, rows, p.Cells, p.Known)
	p.special = p.Quoter.special.Bitmap(p.special, rows)
	base, origin := len(dst), starts[0]
	for ; len(starts) > p.Cells; starts = starts[p.Cells:] {
		for _, index := range p.Indexes {
			start, end := int(starts[index]-origin), int(starts[index+1]-origin)-1
			switch {
			case p.isPlain(start, end):
			case rows[start] != '"' || end-start > vector.MarksWidth:
				dst, start = p.appendCell(dst, rows[start:end]), end
			case p.isPlain(start+1, end-1):
				start, end = start+1, end-1
			}
			dst = append(vector.Append(dst, rows[start:end]), p.Joiner)
			if !room.Allows(len(dst) - base) {
				return dst, false
			}
		}
		dst[len(dst)-1] = p.Dialect.Terminator
	}
	return dst, true
}

// A CellTest tells the cells to pick rows by.
type CellTest struct {
	Passes func(text []byte) bool
	// Skim, if not nil, returns an offset, at or after from,
	// in or before the next cell that passes, or the end of rows.
	Skim func(rows []byte, from int) int
}

// Pick fills picks with all those rows in which the text of a picked cell passes a test.
// It needs no Joiner and no Quoter.
func (p *Picker) Pick(rows block.Lines, test CellTest, picks *block.Picks) {
	found := -1
	starts := p.own.cellsOf(p.Dialect, rows.Text, p.Cells, p.Known)
	for origin := starts[0]; len(starts) > p.Cells; starts = starts[p.Cells:] {
		for _, index := range p.Indexes {
			start, end := int(starts[index]-origin), int(starts[index+1]-origin)
			if test.Skim != nil && found < start && len(p.Indexes) == 1 {
				found = test.Skim(rows.Text, start)
			}
			if found >= end {
				continue
			}
			text := rows.Text[start : end-1]
			if index == p.Cells-1 {
				text = rows.Record(start, end)
			}
			if rows.Text[start] == '"' {
				text, p.scratch = Text(text, p.scratch[:0])
			}
			if test.Passes(text) {
				picks.Add(int(starts[0]-origin), int(starts[p.Cells]-origin))
				break
			}
		}
	}
	picks.Size = len(rows.Text)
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
