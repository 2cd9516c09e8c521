package layout

import (
	"strbox/core/text/ansi"
	"strbox/core/text/units"
)

// A Shortener cuts text that is too wide, and marks the cut.
type Shortener struct {
	ruler     units.Ruler
	width     int
	mark      []byte
	keep      int
	fromStart bool
}

// NewShortener returns a Shortener that cuts the end of text, or else its
// start. A mark that is itself too wide is cut to fit.
func NewShortener(ruler units.Ruler, width int, mark []byte, fromStart bool) *Shortener {
	size, length := ruler.Prefix(mark, width)
	return &Shortener{ruler: ruler, width: width, mark: mark[:size], keep: width - length, fromStart: fromStart}
}

// Append appends text at no more than the width.
func (s *Shortener) Append(dst, text []byte) []byte {
	if size, _ := s.ruler.Prefix(text, s.width); size == len(text) {
		return append(dst, text...)
	}
	if s.fromStart {
		cut := s.ruler.Skip(text, s.ruler.Len(text)-s.keep)
		dst = s.appendSequences(dst, text[:cut])
		dst = append(dst, s.mark...)
		return append(dst, text[cut:]...)
	}
	cut, _ := s.ruler.Prefix(text, s.keep)
	dst = append(dst, text[:cut]...)
	dst = append(dst, s.mark...)
	return s.appendSequences(dst, text[cut:])
}

// appendSequences keeps the escape sequences of a part that is cut off, where they have no length.
func (s *Shortener) appendSequences(dst, cutOff []byte) []byte {
	if s.ruler.Raw || s.ruler.Unit != units.Columns {
		return dst
	}
	return ansi.AppendSequences(dst, cutOff)
}
