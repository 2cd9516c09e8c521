package split

import "strbox/core/text/csv"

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

// Picker returns the fast path of AppendFields for many rows of so many cells, or nil if there is none.
func (s *Splitter) Picker(selection *Selection, cells int, terminator byte) *csv.Picker {
	if !s.plainCells || s.flipped || selection.JSON || len(selection.Joiner) != 1 || selection.OnlyCell {
		return nil
	}
	indexes := selection.indexesAmong(cells)
	if len(indexes) == 0 {
		return nil
	}
	return &csv.Picker{
		Dialect: csv.Dialect{Separator: s.separator.csv, Terminator: terminator},
		Cells:   cells, Indexes: indexes, Joiner: selection.Joiner[0], Quoter: selection.Quoter,
	}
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
		if start < 0 || end > count || len(indexes) > windowSize {
			return nil
		}
		for index := start; index < end; index++ {
			indexes = append(indexes, index)
		}
	}
	return indexes
}
