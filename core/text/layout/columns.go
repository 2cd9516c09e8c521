package layout

import (
	"bytes"
	"slices"

	"strbox/core/resource/limit"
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

	widths []int
	right  []bool
	// tabbed has, by index, the cells whose width depends on tab stops, and so on the start of their column.
	tabbed map[int]tabbedCells
	starts []int
	// The gap is visibleGap and then so many gapSpaces. Its first gapShows bytes may end a line.
	visibleGap          []byte
	gapSpaces, gapShows int
	cells               [][]byte
	shown               []byte
}

// Cells cuts a row into its cells.
type Cells interface {
	// ShortWords appends all cells of a row, which are then printable ASCII, or it declines.
	ShortWords(cells [][]byte, row []byte) (_ [][]byte, ok bool)
	Reset(row []byte)
	// DropsTabs reports whether no cell can hold a tab.
	DropsTabs() bool
	// Pieces appends some cells from an index on. more is false if they are the last.
	Pieces(cells [][]byte, index int) (_ [][]byte, more bool)
}

// shortestRule is the least width of a column that Markdown allows.
const shortestRule = len("---")

// MeasureRow takes note of the cells of a row.
func (c *Columns) MeasureRow(row []byte, cells Cells) error {
	plain, more := c.start(row, cells)
	for index := 0; ; {
		if err := limit.CheckFields(index); err != nil {
			return err
		}
		for len(c.widths) < index+len(c.cells) {
			c.widths = append(c.widths, c.leastWidth())
		}
		for _, cell := range c.cells {
			width := len(cell)
			if !plain {
				cell, width = c.show(cell)
				if tab := c.Ruler.FirstTab(cell); tab >= 0 {
					c.noteTabbed(index, c.Ruler.Len(cell[:tab]), width)
					width = 0
				}
			}
			c.widths[index] = max(c.widths[index], width)
			index++
		}
		if !more {
			return nil
		}
		c.cells, more = cells.Pieces(c.cells[:0], index)
	}
}

// tabbedCells has the greatest width, from a tab stop, of the cells whose first tab lies so far past a stop.
type tabbedCells map[int]int

func (c *Columns) noteTabbed(index, firstTab, width int) {
	if c.tabbed == nil {
		c.tabbed = map[int]tabbedCells{}
	}
	if c.tabbed[index] == nil {
		c.tabbed[index] = tabbedCells{}
	}
	pastStop := firstTab % c.Ruler.Tabs
	c.tabbed[index][pastStop] = max(c.tabbed[index][pastStop], width)
}

// settleTabs finds where each column starts, and widens it for its cells with tabs.
func (c *Columns) settleTabs(gap []byte) {
	start := 0
	if c.Markdown {
		start = len("| ")
	}
	for index := range c.widths {
		c.starts = append(c.starts, start)
		for pastStop, width := range c.tabbed[index] {
			width += c.Ruler.TabLength(start+pastStop) - c.Ruler.TabLength(pastStop)
			c.widths[index] = max(c.widths[index], width)
		}
		start += c.widths[index]
		start += c.Ruler.LenAt(gap, start)
	}
}

// start takes the first cells of a row. plain says that all its cells are.
func (c *Columns) start(row []byte, cells Cells) (plain, more bool) {
	c.cells, plain = cells.ShortWords(c.cells[:0], row)
	if plain {
		return !c.Markdown, false
	}
	cells.Reset(row)
	c.cells, more = cells.Pieces(c.cells, 0)
	return c.isPlain(row, cells.DropsTabs()), more
}

func (c *Columns) leastWidth() int {
	if c.Markdown {
		return shortestRule
	}
	return 0
}

// isPlain reports whether each byte of text, or each but tabs, is shown as it is, in one column.
func (c *Columns) isPlain(text []byte, ignoresTabs bool) bool {
	for at := 0; at < len(text); at += vector.MarksWidth {
		_, tabs, unprintable := vector.MarkPrintable(text[at:])
		if unprintable != 0 && !(ignoresTabs && unprintable == tabs) {
			return false
		}
	}
	return !c.Markdown || bytes.IndexByte(text, '|') < 0
}

// show returns a cell as it is written, on one line and in Markdown with its bars escaped, and the width of that.
func (c *Columns) show(cell []byte) (shown []byte, width int) {
	if c.isPlain(cell, false) {
		return cell, len(cell)
	}
	isOneLine := bytes.IndexByte(cell, '\n') < 0 && bytes.IndexByte(cell, '\r') < 0
	if isOneLine && !(c.Markdown && bytes.IndexByte(cell, '|') >= 0) {
		return cell, c.Ruler.Len(cell)
	}
	c.shown = c.shown[:0]
	for at, b := range cell {
		switch {
		case b == '|' && c.Markdown:
			c.shown = append(c.shown, `\|`...)
		case b != '\n' && b != '\r':
			c.shown = append(c.shown, b)
		case !bytes.HasPrefix(cell[at:], []byte("\r\n")):
			c.shown = append(c.shown, ' ')
		}
	}
	return c.shown, c.Ruler.Len(c.shown)
}

// settle works out what is the same for all rows, once they are measured.
func (c *Columns) settle() {
	c.right = make([]bool, len(c.widths))
	for index := range c.right {
		c.right[index] = c.IsRight(index, len(c.widths))
	}
	gap := c.Gap
	if c.Markdown {
		gap = []byte(" | ")
	}
	if c.tabbed != nil {
		c.settleTabs(gap)
	}
	c.visibleGap = bytes.TrimRight(gap, " ")
	c.gapSpaces = len(gap) - len(c.visibleGap)
	c.gapShows = len(bytes.TrimRight(gap, " \t"))
}

// AppendRow appends a row that has been measured.
func (c *Columns) AppendRow(dst, row []byte, cells Cells) ([]byte, error) {
	if c.right == nil {
		c.settle()
	}
	start := len(dst)
	if c.Markdown {
		dst = append(dst, "| "...)
	}
	plain, more := c.start(row, cells)
	// Spaces are owed until something follows them, and the line ends after the last visible thing.
	owed, end := 0, len(dst)
	for index := 0; ; {
		for _, cell := range c.cells {
			if index > 0 {
				if len(c.visibleGap) > 0 {
					dst = appendSpaces(dst, owed)
					owed = 0
					if c.gapShows > 0 {
						end = len(dst) + c.gapShows
					}
					dst = append(dst, c.visibleGap...)
				}
				owed += c.gapSpaces
			}
			width := len(cell)
			if !plain {
				cell, width = c.show(cell)
				if c.tabbed != nil {
					width = c.Ruler.LenAt(cell, c.starts[index])
				}
			}
			padding := c.widths[index] - width
			if c.right[index] {
				shift := c.Ruler.Shift(cell, padding)
				owed += shift
				padding -= shift
			}
			if len(cell) > 0 {
				dst = vector.Append(appendSpaces(dst, owed), cell)
				owed = 0
				end = len(dst)
			}
			if !c.Limit.Allows(end - start) {
				return dst, limit.ErrExceeded
			}
			owed += padding
			index++
		}
		switch {
		case more:
			c.cells, more = cells.Pieces(c.cells[:0], index)
		case !c.Markdown:
			return dst[:end], nil
		case index < len(c.widths): // every row has every column
			c.cells = append(c.cells[:0], nil)
		default:
			return append(appendSpaces(dst, owed), " |"...), nil
		}
	}
}

// AppendRule appends the line that stands below the head of a table in Markdown. It follows AppendRow.
func (c *Columns) AppendRule(dst []byte) []byte {
	dst = append(dst, '|')
	for index, width := range c.widths {
		dst = append(append(dst, ' '), bytes.Repeat([]byte("-"), width)...)
		if c.right[index] {
			dst[len(dst)-1] = ':'
		}
		dst = append(dst, " |"...)
	}
	return dst
}

func appendSpaces(dst []byte, count int) []byte {
	const spaces = "                                "
	dst = slices.Grow(dst, count+len(spaces))
	for at := 0; at < count; at += len(spaces) {
		copy(dst[len(dst)+at:len(dst)+at+len(spaces)], spaces)
	}
	return dst[:len(dst)+count]
}
