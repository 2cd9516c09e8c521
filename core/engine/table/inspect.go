package table

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"strings"

	"strbox/core/engine/stream"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
)

// headerWithin is the number of rows among which the header is sought.
const headerWithin = 100

// inspect is the Inspect of a stream.Table.
func (t *Table) inspect(head stream.Head) (*stream.Layout, error) {
	layout := new(stream.Layout)
	if t.CSV {
		layout.Separator = cmp.Or(t.Separator, head.Separator)
		for line := range head.Rows(0) {
			if declared := csv.DeclaredSeparator(line); declared != 0 {
				layout.Separator = cmp.Or(layout.Separator, declared)
				layout.Declared = true
				layout.Top = 1
			}
			break
		}
	}
	rows := func(separator byte) iter.Seq[[]byte] { return skip(head.Rows(separator), layout.Top) }
	find := t.findFirstRow
	if t.HasNames() {
		find = t.findNames
	}
	if found, err := find(layout, rows, head.Complete); !found {
		return nil, err
	}
	if layout.Cells > 0 {
		t.firstSeparator = cmp.Or(t.firstSeparator, layout.Separator)
	}
	layout.FirstSeparator = cmp.Or(t.firstSeparator, layout.Separator)
	layout.Doubts = append(layout.Doubts, t.doubtsAbout(layout)...)
	return layout, nil
}

type rowSource func(separator byte) iter.Seq[[]byte]

func skip(rows iter.Seq[[]byte], count int) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		left := count
		for row := range rows {
			if left > 0 {
				left--
			} else if !yield(row) {
				return
			}
		}
	}
}

// findFirstRow completes a layout from the first row that is not empty.
func (t *Table) findFirstRow(layout *stream.Layout, rows rowSource, complete bool) (found bool, _ error) {
	if t.CSV && layout.Separator == 0 {
		guess, known := csv.GuessSeparator(rows, complete)
		if !known {
			return false, nil
		}
		layout.Separator = guess.Separator
		if guess.Rival != 0 {
			message := fmt.Sprintf("the separator could be %q or %q, and %[1]q is taken; name it with --field-sep", guess.Separator, guess.Rival)
			layout.Doubts = append(layout.Doubts, stream.Warning{Kind: "separator", Message: message})
		}
	}
	above := 0
	for row := range rows(layout.Separator) {
		if !t.isEmpty(row, layout.Separator) {
			t.noteFirstRow(layout, row, above)
			return true, nil
		}
		above++
	}
	return complete, nil
}

// noteFirstRow takes the header, or the first row if there is none, below so many others.
func (t *Table) noteFirstRow(layout *stream.Layout, row []byte, above int) {
	if t.CSV {
		layout.Cells = csv.CountCells(row, layout.Separator)
	}
	if t.HasHeader() {
		layout.Header = bytes.Clone(row)
		layout.Top += above + 1
	}
}

// A candidate is a row that may be the header, when it is cut at a separator.
type candidate struct {
	row       []byte
	above     int
	separator byte
	fields    [][]byte
	missing   []string
}

// isBetterThan prefers more of the names, then the earlier row if it has them all, and then more fields.
func (c *candidate) isBetterThan(other *candidate) bool {
	switch {
	case other == nil:
		return true
	case len(c.missing) != len(other.missing):
		return len(c.missing) < len(other.missing)
	case len(c.missing) == 0 && c.above != other.above:
		return c.above < other.above
	}
	return len(c.fields) > len(other.fields)
}

// findNames completes a layout from the first row that has all the names.
func (t *Table) findNames(layout *stream.Layout, rows rowSource, complete bool) (found bool, err error) {
	separators := []byte{layout.Separator}
	if t.CSV && layout.Separator == 0 {
		separators = []byte(csv.UsualSeparators)
	}
	var best *candidate
	for _, separator := range separators {
		above := 0
		for row := range rows(separator) {
			if !t.isEmpty(row, separator) {
				if c := t.try(row, above, separator); c.isBetterThan(best) {
					best = c
				}
			}
			above++
			if above == headerWithin {
				complete = true
				break
			}
			if best != nil && len(best.missing) == 0 && above > best.above {
				break
			}
		}
	}
	switch {
	case best != nil && len(best.missing) == 0:
		layout.Separator = best.separator
		if len(separators) > 1 && len(best.fields) == 1 {
			layout.Separator = csv.NoSeparator
		}
		t.noteFirstRow(layout, best.row, best.above)
		return true, nil
	case !complete:
		return false, nil
	case best != nil:
		return false, missingNames(best)
	}
	for row := range rows(separators[0]) {
		if !t.isEmpty(row, separators[0]) {
			return false, fmt.Errorf("there is no header, since the first %d rows are empty", headerWithin)
		}
	}
	layout.Separator = separators[0]
	return true, nil
}

func (t *Table) try(row []byte, above int, separator byte) *candidate {
	c := &candidate{row: row, above: above, separator: separator}
	for _, f := range t.fields {
		if len(f.names) == 0 {
			continue
		}
		h := newHeader(row, f.splitterFor(separator))
		c.fields = h.names
		for _, name := range f.names {
			if h.indexOf(name) < 0 {
				c.missing = append(c.missing, name)
			}
		}
	}
	return c
}

func missingNames(c *candidate) error {
	const mostShown = 50
	var names []string
	for _, field := range c.fields[:min(len(c.fields), mostShown)] {
		names = append(names, chars.Quote(field))
	}
	if len(c.fields) > mostShown {
		names = append(names, "...")
	}
	return fmt.Errorf("no header has the field %q; the names in row %d are %s", c.missing[0], c.above+1, strings.Join(names, ", "))
}
