package split

import (
	"strbox/core/text/block"
	"strbox/core/text/csv"
)

// Cells separates the cells of a row of CSV. The bounds of a piece include its quotes, and its text does not.
func Cells(separator byte) Separator {
	return Separator{csv: separator, piece: func(text []byte, at int) (int, int, int) {
		end := at + csv.CellEnd(text[at:], separator)
		if end == len(text) {
			return at, end, none
		}
		return at, end, end + 1
	}}
}

// cutCells is the fast path of cut for Cells.
func (s *Splitter) cutCells(want int) {
	window, base := s.window, s.cursor.at
	start := base
	for offset := range csv.SeparatorOffsets(s.text[base:], s.separator.csv) {
		window = append(window, span{start, base + offset})
		start = base + offset + 1
		if len(window) == want {
			s.window = window
			s.cursor.at = start
			return
		}
	}
	s.window = append(window, span{start, len(s.text)})
	s.cursor.at = none
}

// textOf returns the text of a piece, which is valid until the next Reset.
func (s *Splitter) textOf(piece span) []byte {
	text := s.text[piece.start:piece.end]
	if s.separator.csv != 0 {
		text, s.unquoted = csv.Text(text, s.unquoted)
	}
	return text
}

// appendRows is AppendLines for plain rows of CSV, as csv.Stretch has them.
func (s *Splitter) appendRows(dst []byte, rows block.Lines, selection *Selection) (extended []byte, ok bool) {
	if !s.plainCells || s.flipped || selection.JSON || len(selection.Joiner) != 1 || selection.OnlyCell || rows.CRLF {
		return dst, false
	}
	picker := s.pickerFor(rows, selection)
	if picker == nil {
		return dst, false
	}
	picker.Joiner = selection.Joiner[0]
	return picker.Append(dst, rows.Text, rows.Room())
}

// PickRows fills picks with the plain rows of CSV in which a listed cell passes a test, or declines.
// It always gets the same list.
func (s *Splitter) PickRows(rows block.Lines, list List, test csv.CellTest, picks *block.Picks) (ok bool) {
	if !s.plainCells || s.flipped || s.pickerFor(rows, &Selection{List: list}) == nil {
		return false
	}
	s.picker.Pick(rows, test, picks)
	return true
}

// pickerFor returns nil unless all selected cells exist.
func (s *Splitter) pickerFor(rows block.Lines, selection *Selection) *csv.Picker {
	if s.picker == nil {
		cells := csv.CountCells(rows.Record(0, rows.EndOf(0)), s.separator.csv)
		s.picker = &csv.Picker{
			Dialect: csv.Dialect{Separator: s.separator.csv, Terminator: rows.Terminator},
			Cells:   cells, Indexes: selection.indexesAmong(cells), Quoter: selection.Quoter, Known: s.Rows,
		}
	}
	if len(s.picker.Indexes) == 0 {
		return nil
	}
	return s.picker
}

// indexesAmong returns the index of each selected field, or nil if one is missing or they are very many.
func (selection *Selection) indexesAmong(count int) (indexes []int) {
	if count > windowSize {
		return nil
	}
	if selection.Complement {
		for index := range count {
			if !selection.List.Has(index, count) {
				indexes = append(indexes, index)
			}
		}
		return indexes
	}
	for _, item := range selection.List {
		start, end := item.bounds(count)
		if start < 0 || end > count || start >= end || len(indexes) > windowSize {
			return nil
		}
		for index := start; index < end; index++ {
			indexes = append(indexes, index)
		}
	}
	return indexes
}
