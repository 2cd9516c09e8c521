// Package table reads records as rows with fields: it finds the separator and
// the header of each input, and turns the names of fields into their numbers.
package table

import (
	"strbox/core/engine/stream"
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
	// Follows is as in stream.Table.
	Follows bool
	// Plain parts the fields that tell if a row is empty, where there is no CSV and the step has no Fields.
	Plain split.Separator

	fields         []*Fields
	layout         *stream.Layout
	firstSeparator byte
	// taken is the number of records of the top that Next has seen.
	taken int
}

// Fields are those of the rows of a Table.
type Fields struct {
	// Splitter is for the current input.
	*split.Splitter
	// OnLayout, if not nil, is called for each input, before any of its rows.
	OnLayout func(*stream.Layout)

	options split.Options
	names   []string
	// greatest is the greatest number among the fields that are asked for.
	greatest int
	header   *header
}

// Fields returns the cells of CSV, or else the pieces between separators. The header must have the names.
func (t *Table) Fields(separator split.Separator, options split.Options, names []string) *Fields {
	f := &Fields{options: options, names: names, header: new(header)}
	f.Splitter = split.NewSplitter(separator, options)
	t.fields = append(t.fields, f)
	return f
}

// Listed is Fields with a list of them, in which names are numbers for the current input.
type Listed struct {
	*Fields
	List   split.List
	pieces [][]byte
}

// Listed returns the fields of a list.
func (t *Table) Listed(separator split.Separator, options split.Options, list split.List) *Listed {
	l := &Listed{Fields: t.Fields(separator, options, list.Names())}
	l.greatest = list.Greatest()
	l.OnLayout = func(*stream.Layout) { l.List = list.Resolve(l.IndexOf, l.header.numbered()) }
	l.OnLayout(nil)
	return l
}

// Of returns the text of the listed fields of a record, until the next call. A missing field is empty.
func (l *Listed) Of(record []byte) (_ [][]byte, err error) {
	l.pieces, err = l.AppendListed(l.pieces[:0], record, l.List)
	return l.pieces, err
}

// Header returns the names in the current header, or nil.
func (f *Fields) Header() [][]byte { return f.header.names }

// IndexOf returns the index of the field with a name in the current header, or 0 if there is no header.
func (f *Fields) IndexOf(name string) int { return max(f.header.indexOf(name), 0) }

// splitterFor returns a Splitter for a separator of CSV, or for 0.
func (f *Fields) splitterFor(separator byte) *split.Splitter {
	if separator == 0 {
		return f.Splitter
	}
	return split.NewSplitter(split.Cells(separator), f.options)
}

// HasNames reports whether any fields are asked for by name.
func (t *Table) HasNames() bool {
	for _, f := range t.fields {
		if len(f.names) > 0 {
			return true
		}
	}
	return false
}

// HasHeader reports whether the inputs have a header.
func (t *Table) HasHeader() bool { return t.Header || t.HasNames() }

// IsUsed reports whether the records are more than plain lines.
func (t *Table) IsUsed() bool { return t.CSV || t.HasHeader() }

// ForEngine returns the Table as a stage needs it.
func (t *Table) ForEngine() *stream.Table {
	if len(t.fields) == 0 {
		t.Fields(t.Plain, split.Options{}, nil)
	}
	return &stream.Table{CSV: t.CSV, Follows: t.Follows, Inspect: t.inspect, Adopt: t.Adopt}
}

// Layout returns that of the current input.
func (t *Table) Layout() *stream.Layout { return t.layout }

// Adopt makes a layout the current one. fromTop says that the next record is the first of the input.
func (t *Table) Adopt(layout *stream.Layout, fromTop bool) {
	t.layout = layout
	t.taken = layout.Top
	if fromTop {
		t.taken = 0
	}
	for _, f := range t.fields {
		f.Splitter = f.splitterFor(layout.Separator)
		f.header = new(header)
		if layout.Header != nil {
			f.header = newHeader(layout.Header, f.Splitter)
		}
		if f.OnLayout != nil {
			f.OnLayout(layout)
		}
	}
}

// A Role is what a record is in its table.
type Role uint8

// The roles. A Declaration is a first line such as sep=;.
const (
	Data Role = iota
	Declaration
	Above
	Header
)

// InTop reports whether the next record is the header, or stands above it.
func (t *Table) InTop() bool { return t.taken < t.layout.Top }

// Next returns the role of the next record of the current input.
func (t *Table) Next() Role {
	if !t.InTop() {
		return Data
	}
	t.taken++
	switch {
	case t.taken == 1 && t.layout.Declared:
		return Declaration
	case t.taken == t.layout.Top && t.layout.Header != nil:
		return Header
	}
	return Above
}

// IsEmpty reports whether no field of a row has more than white space.
func (t *Table) IsEmpty(row []byte) bool { return t.isEmpty(row, t.layout.Separator) }

func (t *Table) isEmpty(row []byte, separator byte) bool {
	if separator != 0 {
		return csv.IsEmptyRow(row, separator)
	}
	return !t.fields[0].Any(row, hasText)
}

func hasText(field []byte) bool { return chars.WhiteSpace.RunEnd(field, 0) < len(field) }
