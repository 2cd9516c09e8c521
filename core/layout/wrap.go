package layout

import (
	"bytes"

	"strbox/core/chars"
	"strbox/core/units"
)

// A Wrapper breaks text into lines. It serves one goroutine.
type Wrapper struct {
	Ruler units.Ruler
	// Width is at least 1. Only a single item that is wider exceeds it.
	Width int

	line   []byte
	length int
}

// Wrap hands each line of text to emit, at least one. White space at a break
// is dropped, other white space stays, and a line end in text is a break.
func (w *Wrapper) Wrap(text []byte, emit func(line []byte) error) error {
	for {
		paragraph, rest, more := bytes.Cut(text, []byte("\n"))
		if more {
			paragraph = bytes.TrimSuffix(paragraph, []byte("\r"))
		}
		if err := w.wrapParagraph(paragraph, emit); err != nil || !more {
			return err
		}
		text = rest
	}
}

func (w *Wrapper) wrapParagraph(text []byte, emit func([]byte) error) error {
	if size, _ := w.Ruler.Prefix(text, w.Width); size == len(text) {
		return emit(text)
	}
	w.line, w.length = w.line[:0], 0
	for len(text) > 0 {
		gapSize, gapLength := w.gap(text)
		wordSize, wordLength := w.word(text[gapSize:])
		both, word := text[:gapSize+wordSize], text[gapSize:gapSize+wordSize]
		text = text[len(both):]
		switch {
		case w.length+gapLength+wordLength <= w.Width:
			w.line, w.length = append(w.line, both...), w.length+gapLength+wordLength
		case wordLength == 0: // escape sequences stay on the line, without the gap
			w.line = append(w.line, word...)
		default:
			if err := w.startLine(word, emit); err != nil {
				return err
			}
		}
	}
	return emit(w.line)
}

// startLine puts word on a new line, or on several if one cannot hold it.
func (w *Wrapper) startLine(word []byte, emit func([]byte) error) error {
	for len(word) > 0 {
		if w.length > 0 {
			if err := emit(w.line); err != nil {
				return err
			}
			w.line = w.line[:0]
		}
		size, length := w.Ruler.Prefix(word, w.Width)
		if length == 0 && size < len(word) {
			_, length = w.Ruler.Next(word[size:])
			size, length = w.Ruler.Prefix(word, length)
		}
		w.line, w.length, word = append(w.line, word[:size]...), length, word[size:]
	}
	return nil
}

// gap measures the white space that starts text. A space that bears a mark is none.
func (w *Wrapper) gap(text []byte) (size, length int) {
	for size < len(text) {
		itemSize, itemLength, _, isSpace := w.item(text[size:])
		if !isSpace {
			break
		}
		size, length = size+itemSize, length+itemLength
	}
	return size, length
}

// word measures text up to white space, or to a place between wide characters.
func (w *Wrapper) word(text []byte) (size, length int) {
	for afterWide := false; size < len(text); {
		itemSize, itemLength, width, isSpace := w.item(text[size:])
		if isSpace || afterWide && width == 2 {
			break
		}
		if width > 0 {
			afterWide = width == 2
		}
		size, length = size+itemSize, length+itemLength
	}
	return size, length
}

// item measures the grapheme or sequence that starts text. Its width is 2 only
// for a wide character or an emoji, and not for an Indic syllable.
func (w *Wrapper) item(text []byte) (size, length, width int, isSpace bool) {
	if b := text[0]; b-' ' <= '~'-' ' && (len(text) == 1 || text[1] < 0x80) {
		return 1, 1, 1, b == ' '
	}
	size, width = units.Ruler{Unit: units.Columns, Raw: w.Ruler.Raw}.Next(text)
	if length = width; w.Ruler.Unit != units.Columns {
		length = w.Ruler.Len(text[:size])
	}
	r, firstSize := chars.First(text)
	if r < 0x1100 || 0x1700 <= r && r < 0x2000 {
		width = min(width, 1)
	}
	return size, length, width, firstSize == size && chars.WhiteSpace.Has(r)
}
