// Package table reads records as rows with fields: it finds the separator and
// the header of each input, and turns the names of fields into their numbers.
package table

import (
	"slices"

	"strbox/core/engine/mistake"
	"strbox/core/engine/step"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
	"strbox/core/text/split"
)

// A Table is how one stage reads its inputs. It serves one goroutine.
type Table struct {
	CSV bool
	// Separator is that of CSV, or 0 if it is to be found out.
	Separator byte
	// Header says that there is one even if no field is named.
	Header bool
	// Follows says that the stage before writes whole rows, with the separator that it reads.
	Follows bool
	// Plain parts the fields that tell if a row is empty, where there is no CSV and the step has no Fields.
	Plain split.Separator

	// Aside is the verdict on the header, the rows above it and empty rows.
	// If that is to drop them, the first header gets FirstHeader.
	Aside, FirstHeader step.Verdict
	// Strict refuses a cell with text after its closing quote, and KeepsLoose refuses to change or drop it.
	Strict, KeepsLoose bool

	// Rows parts each block of CSV into plain and odd rows, and keeps their cells for the Fields.
	Rows csv.Index

	fields []*fields
	// layout is that of the current input, or nil, and taken the number of records of its top that have come.
	layout    *Layout
	taken     int
	hadHeader bool
	// firstSeparator and lastSeparator are those of the first input with a row, and of the latest.
	firstSeparator, lastSeparator byte
	// inspected is how much text has not shown the layout, and progress how much has no end of a row.
	inspected int
	progress  csv.Progress
}

// A Layout describes one input. It is shared, and never changes.
type Layout struct {
	// Separator is 0 unless the rows are CSV. FirstSeparator is that of the first input.
	Separator, FirstSeparator byte
	// Declared says that the first line only names the separator.
	Declared bool
	// Top is the number of records before the data: that line, the rows above the header, and the header.
	Top int
	// Header is nil if there is none.
	Header []byte
	// Cells is how many a row of CSV should have.
	Cells int
	// Doubts are the warnings that the top of the input calls for.
	Doubts []mistake.Warning
}

// fields are step.Fields with what was asked of them.
type fields struct {
	step.Fields
	options split.Options
	asked   split.List
	names   []string
}

// Fields returns the cells of CSV, or else the pieces between separators. The header must have the names of the list.
func (t *Table) Fields(separator split.Separator, options split.Options, list split.List) *step.Fields {
	f := &fields{options: options, asked: list, names: list.Names()}
	f.Splitter = split.NewSplitter(separator, options)
	f.adopt(new(Layout))
	t.fields = append(t.fields, f)
	return &f.Fields
}

func (f *fields) adopt(layout *Layout) {
	f.Splitter = f.splitterFor(layout.Separator)
	h := new(header)
	if layout.Header != nil {
		h = newHeader(layout.Header, f.Splitter)
	}
	f.Header, f.IndexOf = h.names, func(name string) int { return max(h.indexOf(name), 0) }
	f.List = f.asked.ForHeader(h.has).Resolve(f.IndexOf, h.numbered())
	f.Separator, f.FirstSeparator = layout.Separator, layout.FirstSeparator
	if f.OnChange != nil {
		f.OnChange()
	}
}

// splitterFor returns a Splitter for a separator of CSV, or for 0.
func (f *fields) splitterFor(separator byte) *split.Splitter {
	if separator == 0 {
		return f.Splitter
	}
	return split.NewSplitter(split.Cells(separator), f.options)
}

func (t *Table) hasNames() bool {
	return slices.ContainsFunc(t.fields, func(f *fields) bool { return len(f.names) > 0 })
}

func (t *Table) hasHeader() bool { return t.Header || t.hasNames() }

// IsUsed reports whether the records are more than plain lines.
func (t *Table) IsUsed() bool { return t.CSV || t.hasHeader() }

// Layout returns that of the current input, or nil while that is not known.
func (t *Table) Layout() *Layout { return t.layout }

// Adopt makes a layout, or nil, the current one. fromTop says that the next record is the first of the input.
func (t *Table) Adopt(layout *Layout, fromTop bool) {
	t.layout, t.taken, t.inspected, t.progress = layout, 0, 0, csv.Progress{}
	if layout == nil {
		return
	}
	t.lastSeparator = layout.Separator
	if !fromTop {
		t.taken = layout.Top
	}
	for _, f := range t.fields {
		f.adopt(layout)
		f.Rows = &t.Rows
	}
}

// Restart makes the next header the first again.
func (t *Table) Restart() { t.hadHeader = false }

// InTop reports whether the next record may be the header, or stand above it.
func (t *Table) InTop() bool { return t.layout == nil || t.taken < t.layout.Top }

// NextOfTop returns the verdict on the next record, which is InTop.
func (t *Table) NextOfTop() step.Verdict {
	t.taken++
	if t.taken == t.layout.Top && t.layout.Header != nil && t.Aside == step.Drop && !t.hadHeader {
		t.hadHeader = true
		return t.FirstHeader
	}
	return t.Aside
}

// EmptyRows returns the Choice that puts the rows without text aside, or nil if there is no header, and they are data.
func (t *Table) EmptyRows() *step.Choice {
	if !t.hasHeader() {
		return nil
	}
	return &step.Choice{
		Chooser: t.oddRows(func(row []byte) bool { return t.isEmpty(row, t.layout.Separator) }),
		Chosen:  t.Aside,
		Other:   step.Apply,
	}
}

// oddRows returns the Chooser for a test that no plain row of CSV passes. Only those come in blocks of lines.
func (t *Table) oddRows(test func(row []byte) bool) step.Chooser {
	if !t.CSV {
		return step.Skimming(nil, test)
	}
	return step.Skimming(func([]byte) int { return -1 }, test)
}

func (t *Table) isEmpty(row []byte, separator byte) bool {
	if separator != 0 {
		return csv.IsEmptyRow(row, separator)
	}
	if len(t.fields) == 0 {
		t.Fields(t.Plain, split.Options{}, nil)
	}
	return !t.fields[0].Any(row, func(field []byte) bool { return chars.WhiteSpace.RunEnd(field, 0) < len(field) })
}
