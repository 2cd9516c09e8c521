package layout

import (
	"bytes"
	"unicode"

	"strbox/core/resource/limit"
	"strbox/core/text/ansi"
	"strbox/core/text/chars"
	"strbox/core/text/units"
)

// A Filler joins the lines of each paragraph and wraps them anew. It serves one goroutine.
type Filler struct {
	Wrapper *Wrapper
	// Limit bounds the size of a paragraph.
	Limit limit.Bytes

	paragraph, visible []byte
	// last is the last visible character of the paragraph.
	last rune
}

// Add takes the next lines. A blank one ends the paragraph, and follows it to emit.
func (f *Filler) Add(text []byte, emit func(line []byte) error) error {
	for line := range linesOf(text) {
		if err := f.addLine(line, emit); err != nil {
			return err
		}
	}
	return nil
}

func (f *Filler) addLine(line []byte, emit func([]byte) error) error {
	words := bytes.TrimFunc(line, isBreakingSpace)
	if len(words) == 0 {
		if err := f.Flush(emit); err != nil {
			return err
		}
		return f.Wrapper.Wrap(line, emit)
	}
	if !f.Limit.Allows(len(f.paragraph) + len(line)) {
		return limit.ErrExceeded
	}
	first, last := f.edges(words)
	if len(f.paragraph) == 0 {
		words = bytes.TrimRightFunc(line, isBreakingSpace)
	} else if !isUnspaced(f.last) || !isUnspaced(first) {
		f.paragraph = append(f.paragraph, ' ')
	}
	f.paragraph = append(f.paragraph, words...)
	f.last = last
	return nil
}

// edges returns the first and the last visible character of text, or zeros.
func (f *Filler) edges(text []byte) (first, last rune) {
	if !f.Wrapper.Ruler.Raw && bytes.IndexByte(text, ansi.Escape) >= 0 {
		f.visible = ansi.AppendText(f.visible[:0], text)
		text = f.visible
	}
	text = bytes.TrimRightFunc(text, unicode.IsMark)
	if len(text) == 0 {
		return 0, 0
	}
	first, _ = chars.First(text)
	last, _ = chars.Last(text)
	return first, last
}

// Flush ends the paragraph, if there is one, and hands its lines to emit.
func (f *Filler) Flush(emit func(line []byte) error) error {
	paragraph := f.paragraph
	if len(paragraph) == 0 {
		return nil
	}
	f.paragraph = paragraph[:0]
	return f.Wrapper.Wrap(paragraph, emit)
}

// isUnspaced is true of the wide characters of Chinese and Japanese. Korean has spaces between its words.
func isUnspaced(r rune) bool {
	const firstRadical = 0x2E80
	if r < firstRadical || unicode.In(r, unicode.Hangul, unicode.So) {
		return false
	}
	return units.Ruler{Unit: units.Columns}.Len(chars.Append(nil, r)) == 2
}
