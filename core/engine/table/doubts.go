package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"strbox/core/engine/mistake"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
)

// doubtsAbout returns the warnings for the fields that are asked of an input with a layout.
func (t *Table) doubtsAbout(layout *Layout) (doubts []mistake.Warning) {
	for _, f := range t.fields {
		if layout.Header == nil && layout.Cells > 0 && f.asked.Greatest() > layout.Cells {
			message := fmt.Sprintf("there is no field %d, since the first row ends with field %d; "+
				"if %[1]d is a name in that row, add --header", f.asked.Greatest(), layout.Cells)
			doubts = append(doubts, mistake.Warning{Kind: "number as name", Message: message})
		}
		if layout.Header == nil || len(f.names) == 0 {
			continue
		}
		h := newHeader(layout.Header, f.splitterFor(layout.Separator))
		names, asked := f.asked.ForHeader(h.has).Names(), map[int]bool{}
		for _, name := range names {
			asked[h.indexOf(name)] = true
		}
		for _, name := range names {
			first := h.names[h.indexOf(name)]
			if second := h.second[string(first)]; second != "" && !asked[h.indexOf(second)] {
				message := fmt.Sprintf("the header has %s twice, and the first is taken; "+
					"the second is called %q, so ask for that, or for the first by its number",
					chars.Quote(first), second)
				doubts = append(doubts, mistake.Warning{Kind: "name twice", Message: message})
			}
		}
	}
	return doubts
}

func describeLoose(cell []byte) string {
	return fmt.Sprintf(`the cell %s has text after its closing quote; `+
		`a quote may be missing, or one is written \" where CSV wants ""`, chars.Quote(cell))
}

// LooseWatch returns that for a row of CSV with text after a closing quote.
func (t *Table) LooseWatch() mistake.Watch {
	looseCell := func(row []byte) []byte { return csv.FirstLoose(row, t.layout.Separator) }
	return mistake.Watch{
		FromTop: true,
		Seeks:   t.oddRows(func(row []byte) bool { return looseCell(row) != nil }),
		Found:   func(row []byte) string { return describeLoose(looseCell(row)) + ", so mend that cell" },
	}
}

// NamesItsFields reports whether there is a header, and only fields at fixed places are asked for.
func (t *Table) NamesItsFields() bool {
	isOpen := func(f *fields) bool { return !f.asked.IsFixed() }
	return t.hasHeader() && len(t.fields) > 0 && !slices.ContainsFunc(t.fields, isOpen)
}

// fits reports whether a row with so many cells is as it should be. It may lack those that nothing asks for.
func (t *Table) fits(cells int) bool {
	isLacking := func(f *fields) bool { return f.List.Greatest() > cells }
	if cells < t.layout.Cells && t.NamesItsFields() {
		return !slices.ContainsFunc(t.fields, isLacking)
	}
	return cells == t.layout.Cells
}

// RaggedWatch returns that for a row of CSV with another number of cells than the first.
func (t *Table) RaggedWatch() mistake.Watch {
	return mistake.Watch{
		Kind: "ragged row",
		Seeks: t.oddRows(func(row []byte) bool {
			return !t.fits(csv.CountCells(row, t.layout.Separator)) && !t.isEmpty(row, t.layout.Separator)
		}),
		Found: func(row []byte) string {
			model := "first row"
			if t.layout.Header != nil {
				model = "header"
			}
			return fmt.Sprintf("the number of cells is %d, but %d in the %s; "+
				"a quote may be missing, or the separator is not %q, which --field-sep can set",
				csv.CountCells(row, t.layout.Separator), t.layout.Cells, model, t.layout.Separator)
		},
	}
}

// CheckRow fails on a cell with text after its closing quote, if the table is Strict.
func (t *Table) CheckRow(row []byte) error {
	if t.Strict {
		if cell := csv.FirstLoose(row, t.layout.Separator); cell != nil {
			return errors.New(describeLoose(cell))
		}
	}
	return nil
}

// CheckResults fails if the results of a row lack such a cell of it, and the table KeepsLoose.
func (t *Table) CheckResults(row, results []byte) error {
	if !t.KeepsLoose {
		return nil
	}
	for cell := range csv.Cells(row, t.layout.Separator) {
		if csv.IsLoose(cell) {
			var kept bool
			if _, results, kept = bytes.Cut(results, cell); !kept {
				return fmt.Errorf("%s; the edit would rewrite or drop that cell, so mend it first", describeLoose(cell))
			}
		}
	}
	return nil
}
