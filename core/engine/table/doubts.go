package table

import (
	"fmt"

	"strbox/core/engine/stream"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
)

// doubtsAbout returns the warnings for the fields that are asked of an input with a layout.
func (t *Table) doubtsAbout(layout *stream.Layout) (doubts []stream.Warning) {
	for _, f := range t.fields {
		if layout.Header == nil && layout.Cells > 0 && f.greatest > layout.Cells {
			message := fmt.Sprintf("there is no field %d, since the first row ends with field %d; if %[1]d is a name in that row, add --header", f.greatest, layout.Cells)
			doubts = append(doubts, stream.Warning{Kind: "number as name", Message: message})
		}
		if layout.Header == nil || len(f.names) == 0 {
			continue
		}
		h := newHeader(layout.Header, f.splitterFor(layout.Separator))
		asked := map[int]bool{}
		for _, name := range f.names {
			asked[h.indexOf(name)] = true
		}
		for _, name := range f.names {
			first := h.names[h.indexOf(name)]
			if second := h.second[string(first)]; second != "" && !asked[h.indexOf(second)] {
				message := fmt.Sprintf("the header has %s twice, and the first is taken; the second is called %q", chars.Quote(first), second)
				doubts = append(doubts, stream.Warning{Kind: "name twice", Message: message})
			}
		}
	}
	return doubts
}

// LooseCell describes a cell with text after its closing quote.
func LooseCell(cell []byte) string {
	return fmt.Sprintf(`the cell %s has text after its closing quote; a quote may be missing, or one is written \" where CSV wants ""`, chars.Quote(cell))
}

// LooseCells returns the Watch for a row of CSV with such a cell.
func (t *Table) LooseCells(loneCR bool) stream.Watch {
	message := ""
	return stream.Watch{
		Ragged:  true,
		FromTop: true,
		Seeks: func(row []byte) bool {
			cell := csv.FirstLoose(row, t.layout.Separator)
			if cell != nil {
				message = LooseCell(cell)
			}
			return cell != nil
		},
		Skim: func(rows stream.Lines) int {
			return csv.Dialect{Separator: t.layout.Separator, Terminator: rows.Terminator, LoneCR: loneCR}.IndexLoose(rows.Text)
		},
		Warning: func(stream.Seen) string { return message },
	}
}

// RaggedRows returns the Watch for a row of CSV with another number of cells than the header or the first row.
func (t *Table) RaggedRows(loneCR bool) stream.Watch {
	message := ""
	return stream.Watch{
		Ragged: true,
		Seeks: func(row []byte) bool {
			cells := csv.CountCells(row, t.layout.Separator)
			if cells == t.layout.Cells || t.IsEmpty(row) {
				return false
			}
			model := "first row"
			if t.layout.Header != nil {
				model = "header"
			}
			message = fmt.Sprintf("the number of cells is %d, but %d in the %s; a quote may be missing, or the separator is not %q, which --field-sep can set",
				cells, t.layout.Cells, model, t.layout.Separator)
			return true
		},
		Skim: func(rows stream.Lines) int {
			return csv.Dialect{Separator: t.layout.Separator, Terminator: rows.Terminator, LoneCR: loneCR}.IndexRagged(rows.Text, t.layout.Cells)
		},
		Warning: func(stream.Seen) string { return message },
	}
}
