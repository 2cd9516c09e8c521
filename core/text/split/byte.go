package split

import (
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// cutAtByte is the fast path of cut for a separator of one byte. Fields are
// mostly short, so it finds the separators of several in one step.
func (s *Splitter) cutAtByte(want int) {
	text, window, start := s.text, s.window, s.cursor.at
	for at := start; at < len(text); at += vector.MarksWidth {
		for marks := vector.Mark(text[at:], s.separatorByte); marks != 0; marks &= marks - 1 {
			end := at + marks.First()
			window = append(window, span{start, end})
			start = end + 1
			if len(window) == want {
				s.window = window
				s.cursor.at = start
				return
			}
		}
	}
	s.window = append(window, span{start, len(text)})
	s.cursor.at = none
}

// appendAtByte is the fast path of AppendFirst for a separator of one byte.
// It is cutAtByte without the window, which is slow for the few fields of a short line.
func (s *Splitter) appendAtByte(pieces [][]byte, text []byte, count int) [][]byte {
	start := 0
	for at := 0; at < len(text); at += vector.MarksWidth {
		for marks := vector.Mark(text[at:], s.separatorByte); marks != 0; marks &= marks - 1 {
			if len(pieces) == count {
				return pieces
			}
			end := at + marks.First()
			pieces, start = append(pieces, text[start:end]), end+1
		}
		if len(pieces) == count {
			return pieces
		}
	}
	return append(pieces, text[start:])[:min(len(pieces)+1, count)]
}

// AppendTerminated splits many lines at once, and ends each piece with the
// terminator. ok is false unless replacing one byte by another does that.
func (s *Splitter) AppendTerminated(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	if !s.plainByte || s.flipped || lines.CRLF {
		return dst, false
	}
	return vector.AppendSwapped(dst, lines.Text, s.separatorByte, lines.Terminator), true
}

// appendEarlyFields is the fast path of AppendFields for fields near the start
// of the text, joined by their one-byte separator. Each range is then copied whole.
func (s *Splitter) appendEarlyFields(dst, text []byte, selection *Selection) (extended []byte, ok bool) {
	if !s.joinsByOwnByte(selection) {
		return dst, false
	}
	ends := vector.Mark(text, s.separatorByte) | 1<<uint(len(text))
	for i, r := range selection.List {
		if !r.isEarly() {
			return dst, false
		}
		marks, start := ends, 0
		for range r.first - 1 {
			start = marks.First() + 1
			marks &= marks - 1
		}
		for range r.last - r.first {
			marks &= marks - 1
		}
		if marks == 0 {
			return dst, false
		}
		if i > 0 {
			dst = append(dst, s.separatorByte)
		}
		dst = vector.Append(dst, text[start:marks.First()])
	}
	return dst, true
}

// AppendLines is AppendFields for each of some lines, which keep their terminator. It always gets the same selection.
// For plain text, it declines unless that is one range of fields,
// counted from the start and joined by their one-byte separator.
func (s *Splitter) AppendLines(dst []byte, lines block.Lines, selection *Selection) (extended []byte, ok bool) {
	if s.separator.csv != 0 {
		return s.appendRows(dst, lines, selection)
	}
	isOneEarlyRange := len(selection.List) == 1 && selection.List[0].isEarly()
	if !isOneEarlyRange || !s.joinsByOwnByte(selection) || lines.CRLF || lines.Known.Single {
		return dst, false
	}
	before, more := selection.List[0].first-1, selection.List[0].last-selection.List[0].first
	text, start, room := lines.Text, 0, len(dst)+int(lines.Room())
	var separator vector.Set
	separator.Add(s.separatorByte)
	separators := separator.Bitmap(s.separators, text)
	s.separators = separators
	for end := range lines.Terminators(&s.offsets) {
		line, lineEnd := text[start:end], vector.Marks(1)<<uint(end-start)
		marks, from := vector.Marks(separators.From(start))&(lineEnd-1)|lineEnd, 0
		start = end + 1
		for range before {
			from = marks.First() + 1
			marks &= marks - 1
		}
		for range more {
			marks &= marks - 1
		}
		if marks != 0 {
			dst = append(block.AppendLine(dst, line[from:marks.First()]), lines.Terminator)
			continue
		}
		var err error
		if dst, err = s.AppendFields(dst, line, selection); err != nil || len(dst) > room {
			return dst, false
		}
		dst = append(dst, lines.Terminator)
	}
	return dst, true
}

func (s *Splitter) joinsByOwnByte(selection *Selection) bool {
	isPlain := s.plainByte && !s.flipped && !selection.JSON && !selection.Complement
	return isPlain && len(selection.Joiner) == 1 && selection.Joiner[0] == s.separatorByte
}

func (r *listItem) isEarly() bool { return r.first > 0 && r.last > 0 && r.last <= vector.MarksWidth }
