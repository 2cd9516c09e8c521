package split

import "strbox/core/vector"

// cutAtByte is the fast path of cut for a separator of one byte. Fields are
// mostly short, so it finds the separators of several in one step.
func (s *Splitter) cutAtByte(want int) {
	text, window, start := s.text, s.window, s.cursor.at
	for at := start; at < len(text); at += vector.MarksWidth {
		for marks := vector.Mark(text[at:], s.separatorByte); marks != 0; marks &= marks - 1 {
			end := at + marks.First()
			if window, start = append(window, span{start, end}), end+1; len(window) == want {
				s.window, s.cursor.at = window, start
				return
			}
		}
	}
	s.window, s.cursor.at = append(window, span{start, len(text)}), none
}

// AppendTerminated appends the pieces of many lines, each piece with the
// terminator of the lines, if that is a simple swap of bytes.
func (s *Splitter) AppendTerminated(dst, lines []byte, terminator byte) (extended []byte, ok bool) {
	if !s.plainByte || s.flipped {
		return dst, false
	}
	return vector.AppendSwapped(dst, lines, s.separatorByte, terminator), true
}
