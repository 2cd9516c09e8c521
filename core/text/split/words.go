package split

import "strbox/core/text/vector"

// cutWords is the fast path of cut for WhiteSpace. It leaves the rest to cutPieces
// at a long word, or at a byte that is neither printable ASCII nor a tab.
func (s *Splitter) cutWords(want int) {
	for len(s.window) < want && s.cursor.at != none {
		base := s.cursor.at
		letters, tabs, unprintable := vector.MarkPrintable(s.text[base:])
		starts := letters &^ (letters << 1)
		ends := letters << 1 &^ letters
		if unprintable != tabs || ends == 0 {
			s.cutPieces(want)
			return
		}
		window, end := s.window, base
		for ; ends != 0 && len(window) < want; ends &= ends - 1 {
			end = base + ends.First()
			window = append(window, span{base + starts.First(), end})
			starts &= starts - 1
		}
		s.window = window
		s.cursor.at = end
		if end == len(s.text) {
			s.cursor.at = none
		}
	}
}

// ShortWords is a fast path for all pieces of a text, which it appends. It declines
// unless white space separates them, the text is short, and they are printable ASCII.
func (s *Splitter) ShortWords(pieces [][]byte, text []byte) (_ [][]byte, ok bool) {
	if !s.plainWords || s.flipped || len(text) >= vector.MarksWidth {
		return pieces, false
	}
	letters, tabs, unprintable := vector.MarkPrintable(text)
	if unprintable != tabs {
		return pieces, false
	}
	starts := letters &^ (letters << 1)
	for ends := letters << 1 &^ letters; ends != 0; ends &= ends - 1 {
		pieces = append(pieces, text[starts.First():ends.First()])
		starts &= starts - 1
	}
	return pieces, true
}
