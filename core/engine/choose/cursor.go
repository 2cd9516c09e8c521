package choose

import (
	"strbox/core/engine/record"
	"strbox/core/text/block"
)

// A Cursor is a place in a block, which only moves on. It counts lines only when asked, from the nearer known place.
type Cursor struct {
	// Offset is where the current line starts.
	Offset int

	text block.Lines
	// lines is the number of those in the input before offset counted, and atEnd that after the block.
	lines, atEnd int64
	counted      int
}

// Enter puts the cursor at the start of a block.
func (c *Cursor) Enter(b *record.Block) {
	*c = Cursor{text: b.Lines, lines: b.Line, atEnd: b.Line + int64(b.Span)}
}

// LinesBefore returns the number of lines in the input before the current one.
func (c *Cursor) LinesBefore() int64 {
	if gap := c.Offset - c.counted; gap > len(c.text.Text)-c.Offset {
		c.lines = c.atEnd - int64(c.text.From(c.Offset).Count())
	} else if gap > 0 {
		c.lines += int64(c.text.Slice(c.counted, c.Offset).Count())
	}
	c.counted = c.Offset
	return c.lines
}
