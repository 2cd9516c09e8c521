package table

import (
	"bytes"
	"cmp"
	"fmt"
	"iter"
	"strings"

	"strbox/core/engine/mistake"
	"strbox/core/engine/record"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
)

// headerWithin is the number of rows among which the header is sought.
const headerWithin = 100

// Cut returns the size of the whole rows at the start of text, which is 0 until the layout is known.
// complete says that no more will come, or can be held. before is the table of the stage before, or nil.
func (t *Table) Cut(text []byte, f record.Framing, complete bool, before *Table) (int, error) {
	const alwaysInspected = 1 << 20
	// To look at a long start again after every read would take quadratic time.
	if t.layout == nil && (complete || len(text) <= alwaysInspected || len(text) >= 2*t.inspected) {
		t.inspected = len(text)
		rows := func(separator byte) iter.Seq[[]byte] { return rowsOf(text, f.WithSeparator(separator), complete) }
		if err := t.Inspect(rows, complete, before); err != nil {
			return 0, err
		}
	}
	switch {
	case t.layout == nil:
		return 0, nil
	case t.CSV:
		return f.WithSeparator(t.layout.Separator).Dialect().WholeRows(text, &t.progress), nil
	}
	return f.Whole(text), nil
}

func rowsOf(text []byte, f record.Framing, complete bool) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		whole := f.Whole(text)
		for start, end := 0, 0; start < whole; start = end {
			end += f.First(text[start:whole])
			if row, _ := f.WithoutEnding(text[start:end]); !yield(row) {
				return
			}
		}
		if complete && whole < len(text) {
			yield(text[whole:])
		}
	}
}

// Inspect adopts the layout of an input, unless it needs more of it.
// head yields its first rows for a separator, or its lines for 0.
func (t *Table) Inspect(head rowSource, complete bool, before *Table) error {
	layout := new(Layout)
	if t.CSV {
		layout.Separator = t.Separator
		if t.Follows && before != nil {
			layout.Separator = cmp.Or(t.Separator, before.lastSeparator)
		}
		for line := range head(0) {
			if declared := csv.DeclaredSeparator(line); declared != 0 {
				layout.Separator = cmp.Or(layout.Separator, declared)
				layout.Declared = true
				layout.Top = 1
			}
			break
		}
	}
	rows := func(separator byte) iter.Seq[[]byte] { return skip(head(separator), layout.Top) }
	find := t.findFirstRow
	if t.hasNames() {
		find = t.findNames
	}
	if found, err := find(layout, rows, complete); !found {
		return err
	}
	if layout.Cells > 0 {
		t.firstSeparator = cmp.Or(t.firstSeparator, layout.Separator)
	}
	layout.FirstSeparator = cmp.Or(t.firstSeparator, layout.Separator)
	layout.Doubts = append(layout.Doubts, t.doubtsAbout(layout)...)
	t.Adopt(layout, true)
	return nil
}

type rowSource = func(separator byte) iter.Seq[[]byte]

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
func (t *Table) findFirstRow(layout *Layout, rows rowSource, complete bool) (found bool, _ error) {
	if t.CSV && layout.Separator == 0 {
		guess, known := csv.GuessSeparator(rows, complete)
		if !known {
			return false, nil
		}
		layout.Separator = guess.Separator
		if guess.Rival != 0 {
			message := fmt.Sprintf("the separator could be %q or %q, and %[1]q is taken; name it with --field-sep",
				guess.Separator, guess.Rival)
			layout.Doubts = append(layout.Doubts, mistake.Warning{Kind: "separator", Message: message})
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
func (t *Table) noteFirstRow(layout *Layout, row []byte, above int) {
	if t.CSV {
		layout.Cells = csv.CountCells(row, layout.Separator)
	}
	if t.hasHeader() {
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
func (t *Table) findNames(layout *Layout, rows rowSource, complete bool) (found bool, err error) {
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
		for _, name := range f.asked.ForHeader(h.has).Names() {
			if !h.has(name) {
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
	return fmt.Errorf("no header has the field %q; the names in row %d are %s",
		c.missing[0], c.above+1, strings.Join(names, ", "))
}
