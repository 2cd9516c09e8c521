package layout

import (
	"bytes"

	"strbox/core/text/limit"
	"strbox/core/text/units"
	"strbox/core/text/vector"
)

// Columns lines up the cells of a table. It must measure all rows before it writes one.
type Columns struct {
	Ruler units.Ruler
	// Gap stands between the columns, but not in Markdown.
	Gap      []byte
	Markdown bool
	// IsRight reports whether the column with an index from 0, among count, is aligned to the right.
	IsRight func(index, count int) bool
	Limit   limit.Bytes

	widths  []int
	special *vector.Set
	shown   []byte
}

// shortestRule is the least width of a column that Markdown allows.
const shortestRule = len("---")

// MeasureRow takes note of the cells that cellAt gives, by their index from 0, until there is none.
func (c *Columns) MeasureRow(cellAt func(index int) ([]byte, bool)) {
	for index := 0; ; index++ {
		cell, ok := cellAt(index)
		if !ok {
			return
		}
		if index == len(c.widths) {
			c.widths = append(c.widths, 0)
			if c.Markdown {
				c.widths[index] = shortestRule
			}
		}
		c.widths[index] = max(c.widths[index], c.Ruler.Len(c.show(cell)))
	}
}

// show returns a cell as it is written: on one line, and in Markdown with its bars escaped.
func (c *Columns) show(cell []byte) []byte {
	if c.special == nil {
		c.special = new(vector.Set)
		c.special.Add('\n')
		c.special.Add('\r')
		if c.Markdown {
			c.special.Add('|')
		}
	}
	if c.special.Index(cell) < 0 {
		return cell
	}
	c.shown = c.shown[:0]
	for at, b := range cell {
		switch {
		case !c.special.Has(b):
			c.shown = append(c.shown, b)
		case b == '|':
			c.shown = append(c.shown, `\|`...)
		case !bytes.HasPrefix(cell[at:], []byte("\r\n")):
			c.shown = append(c.shown, ' ')
		}
	}
	return c.shown
}

// AppendRow appends a row, whose cells are given as to MeasureRow.
func (c *Columns) AppendRow(dst []byte, cellAt func(index int) ([]byte, bool)) (_ []byte, err error) {
	start := len(dst)
	gap := c.Gap
	if c.Markdown {
		dst = append(dst, "| "...)
		gap = []byte(" | ")
	}
	// The spaces after the last visible thing are taken back.
	visibleGap := len(bytes.TrimRight(gap, " \t"))
	end := len(dst)
	for index, width := range c.widths {
		cell, ok := cellAt(index)
		if !ok && !c.Markdown {
			break
		}
		if index > 0 {
			if visibleGap > 0 {
				end = len(dst) + visibleGap
			}
			dst = vector.Append(dst, gap)
		}
		cell = c.show(cell)
		padding := width - c.Ruler.Len(cell)
		if err := c.Limit.Check(end - start + len(cell)); err != nil {
			return dst, err
		}
		if c.IsRight(index, len(c.widths)) {
			dst = appendSpaces(dst, padding)
			padding = 0
		}
		dst = vector.Append(dst, cell)
		if len(cell) > 0 {
			end = len(dst)
		}
		dst = appendSpaces(dst, padding)
	}
	if c.Markdown {
		return append(dst, " |"...), nil
	}
	return dst[:end], nil
}

// AppendRule appends the line that stands below the head of a table in Markdown.
func (c *Columns) AppendRule(dst []byte) []byte {
	dst = append(dst, '|')
	for index, width := range c.widths {
		dst = append(append(dst, ' '), bytes.Repeat([]byte("-"), width)...)
		if c.IsRight(index, len(c.widths)) {
			dst[len(dst)-1] = ':'
		}
		dst = append(dst, " |"...)
	}
	return dst
}

func appendSpaces(dst []byte, count int) []byte {
	const spaces = "                                                                "
	for ; count > len(spaces); count -= len(spaces) {
		dst = append(dst, spaces...)
	}
	return append(dst, spaces[:count]...)
}
