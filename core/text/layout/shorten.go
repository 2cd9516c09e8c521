package layout

import (
	"bytes"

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
		cut := s.startOfTail(text)
		dst = s.appendSequences(dst, text[:cut])
		dst = append(dst, s.mark...)
		return append(dst, text[cut:]...)
	}
	cut, _ := s.ruler.Prefix(text, s.keep)
	dst = append(dst, text[:cut]...)
	dst = append(dst, s.mark...)
	return s.appendSequences(dst, text[cut:])
}

// startOfTail returns the offset of the longest end of text that fits after the mark.
func (s *Shortener) startOfTail(text []byte) int {
	markLength := s.width - s.keep
	// text must end by this column. It loses its last tab, and what follows that, while those fit.
	end := s.width
	for {
		start := 0
		if s.ruler.Tabs > 0 {
			start = bytes.LastIndexByte(text, '\t') + 1
		}
		column := end - s.ruler.Len(text[start:])
		if start == 0 || column-column%s.ruler.Tabs <= markLength {
			return start + s.ruler.Skip(text[start:], markLength-column)
		}
		end = column - column%s.ruler.Tabs - 1
		text = text[:start-1]
	}
}

// appendSequences keeps the escape sequences of a part that is cut off, where they have no length.
func (s *Shortener) appendSequences(dst, cutOff []byte) []byte {
	if s.ruler.Raw || s.ruler.Unit != units.Columns {
		return dst
	}
	return ansi.AppendSequences(dst, cutOff)
}
