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
