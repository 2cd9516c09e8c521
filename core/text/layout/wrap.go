package layout

import (
	"bytes"
	"iter"
	"unicode/utf8"

	"strbox/core/text/ansi"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/units"
	"strbox/core/text/vector"
)

// A Wrapper breaks text into lines. It serves one goroutine.
type Wrapper struct {
	Ruler units.Ruler
	// Width is at least 1. Only a single item that is wider exceeds it, or a word with KeepWords.
	Width int
	// KeepWords breaks at white space only.
	KeepWords bool
	// KeepIndent starts each line with the indent of the first, if that leaves room for text.
	KeepIndent bool

	indent       []byte
	indentLength int

	line   []byte
	length int
	places []place
	rules  breakRules
}

// Wrap hands each line of text to emit, at least one. White space at a break
// is dropped, other white space stays, and a line end in text is a break.
func (w *Wrapper) Wrap(text []byte, emit func(line []byte) error) error {
	if bytes.IndexByte(text, '\n') < 0 {
		return w.wrapParagraph(text, emit)
	}
	for paragraph := range linesOf(text) {
		if err := w.wrapParagraph(paragraph, emit); err != nil {
			return err
		}
	}
	return nil
}

// linesOf yields the parts of text between LF or CRLF, at least one.
func linesOf(text []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for more := true; more; {
			var line []byte
			if line, text, more = bytes.Cut(text, []byte("\n")); more {
				line = bytes.TrimSuffix(line, []byte("\r"))
			}
			if !yield(line) {
				return
			}
		}
	}
}

func (w *Wrapper) wrapParagraph(text []byte, emit func([]byte) error) error {
	if w.fits(text) {
		return emit(text)
	}
	w.line = w.line[:0]
	w.length = 0
	if w.KeepIndent {
		text = w.takeIndent(text)
	}
	for len(text) > 0 {
		if size := plainWords(text, w.Width-w.length); size > 0 {
			w.line, w.length = block.AppendLine(w.line, text[:size]), w.length+size
			if text = text[size:]; len(text) == 0 {
				break
			}
		}
		gapSize, gapLength := w.gap(text)
		wordSize, wordLength := w.word(text[gapSize:], w.Width-w.length-gapLength)
		both := text[:gapSize+wordSize]
		word := both[gapSize:]
		text = text[len(both):]
		switch {
		case w.length+gapLength+wordLength <= w.Width:
			w.line = append(w.line, both...)
			w.length += gapLength + wordLength
		case wordLength == 0: // escape sequences stay on the line, without the gap
			w.line = append(w.line, word...)
		case w.length > w.indentLength && w.indentLength+wordLength <= w.Width && w.Ruler.Tabs == 0:
			if err := emit(w.line); err != nil {
				return err
			}
			w.line, w.length = vector.Append(append(w.line[:0], w.indent...), word), w.indentLength+wordLength
		default:
			if err := w.startLine(word, emit); err != nil {
				return err
			}
		}
	}
	return emit(w.line)
}

func (w *Wrapper) fits(text []byte) bool {
	if len(text) <= w.Width && w.Ruler.Tabs == 0 { // nothing is longer than its bytes
		return true
	}
	size, _ := w.Ruler.Prefix(text, w.Width)
	return size == len(text)
}

// takeIndent starts the line with the white space and the escape sequences that
// start text, notes the white space as the indent, and returns the rest.
func (w *Wrapper) takeIndent(text []byte) []byte {
	w.indent = w.indent[:0]
	end := 0
	for end < len(text) {
		size, length, _, isSpace := w.item(text[end:])
		if isSpace {
			w.indent = append(w.indent, text[end:end+size]...)
		} else if length > 0 || text[end] != ansi.Escape {
			break
		}
		end += size
	}
	w.indentLength = w.Ruler.Len(w.indent)
	if w.indentLength >= w.Width {
		w.indent = w.indent[:0]
		w.indentLength = 0
		return text
	}
	w.line = append(w.line, text[:end]...)
	w.length = w.indentLength
	return text[end:]
}

// startLine puts word on a new line, or on several if one cannot hold it.
func (w *Wrapper) startLine(word []byte, emit func([]byte) error) error {
	var scanned place
	for start := 0; start < len(word); {
		if w.length > w.indentLength {
			if err := emit(w.line); err != nil {
				return err
			}
			w.line = append(w.line[:0], w.indent...)
		}
		size, length := w.cut(word[start:])
		if start+size < len(word) {
			if start == 0 {
				scanned = w.firstPlace(word)
			}
			scanned = w.findPlaces(word, scanned, start, start+size)
			if last, ok := w.lastBreak(word); ok {
				// A line of nothing but escape sequences would look empty.
				if shorter := w.Ruler.Len(word[start:last.offset]); shorter > 0 {
					size = last.offset - start
					length = shorter
				}
			}
		}
		w.line = append(w.line, word[start:start+size]...)
		w.length = w.indentLength + length
		start += size
	}
	return nil
}

// cut measures as much of word as a line holds, or else one item that is too wide.
func (w *Wrapper) cut(word []byte) (size, length int) {
	if w.KeepWords {
		return len(word), w.Ruler.Len(word)
	}
	size, length = w.Ruler.Prefix(word, w.Width-w.indentLength)
	if length == 0 && size < len(word) {
		_, length = w.Ruler.Next(word[size:])
		return w.Ruler.Prefix(word, length)
	}
	return size, length
}

// firstPlace returns the place after the first visible item of word.
func (w *Wrapper) firstPlace(word []byte) place {
	var at place
	for at.offset < len(word) {
		size, length, width, _ := w.item(word[at.offset:])
		at = at.next(size, length, width)
		if width > 0 {
			break
		}
	}
	return at
}

// findPlaces goes on from at, and lists the places of word that lie after start
// and not after end. It returns where it stopped.
func (w *Wrapper) findPlaces(word []byte, at place, start, end int) place {
	w.places = w.places[:0]
	for at.offset <= end {
		size, length, width, _ := w.item(word[at.offset:])
		if width > 0 && at.offset > start {
			w.places = append(w.places, at)
		}
		at = at.next(size, length, width)
	}
	return at
}

// lastBreak returns the last of the listed places at which a line may end.
func (w *Wrapper) lastBreak(text []byte) (place, bool) {
	for i := len(w.places) - 1; i >= 0; i-- {
		if w.rules.allow(text, w.places[i], w.Ruler.Raw) {
			return w.places[i], true
		}
	}
	return place{}, false
}

// gap measures the white space that starts text, at the end of the line. A space with a combining mark does not count.
func (w *Wrapper) gap(text []byte) (size, length int) {
	for size < len(text) {
		itemSize, itemLength, _, isSpace := w.item(text[size:])
		if !isSpace {
			break
		}
		if w.Ruler.Tabs > 0 && text[size] == '\t' {
			itemLength = w.Ruler.TabLength(w.length + length)
		}
		size += itemSize
		length += itemLength
	}
	return size, length
}

// word measures text up to white space, up to what follows a zero-width space,
// or up to a break between wide characters. It passes over those breaks while
// the length is within room, so that the rules are asked only at a line's end.
// With KeepWords, only white space ends a word.
func (w *Wrapper) word(text []byte, room int) (size, length int) {
	if size, count := plainWord(text); size > 0 && w.Ruler.Unit == units.Bytes {
		return size, size
	} else if size > 0 {
		return size, count
	}
	var at place
	w.places = w.places[:0]
	lastWidth := 0
	afterZeroWidthSpace := false
	for at.offset < len(text) {
		itemSize, itemLength, width, isSpace := w.item(text[at.offset:])
		if isSpace || afterZeroWidthSpace && width > 0 {
			break
		}
		if lastWidth == 2 && width == 2 && !w.KeepWords {
			w.places = append(w.places, at)
		}
		if width > 0 {
			lastWidth = width
		} else if lastWidth > 0 && bytes.HasPrefix(text[at.offset:], []byte(zeroWidthSpace)) {
			afterZeroWidthSpace = !w.KeepWords
		}
		at = at.next(itemSize, itemLength, width)
		if at.length > room && len(w.places) > 0 {
			if last, ok := w.lastBreak(text); ok {
				return last.offset, last.length
			}
			w.places = w.places[:0]
		}
	}
	return at.offset, at.length
}

// plainWords returns the size of some whole words of visible ASCII, with the spaces before them,
// that start text and take at most room bytes.
func plainWords(text []byte, room int) (size int) {
	if room <= 0 || text[0] >= utf8.RuneSelf {
		return 0
	}
	visible, tabs, unprintable := vector.MarkPrintable(text)
	// A word ends before a space that bears no mark, or with the text.
	sure := min((tabs|unprintable).First(), vector.MarksWidth) - 2
	if tabs|unprintable == 0 && len(text) < vector.MarksWidth {
		sure = len(text)
	}
	ends := visible << 1 &^ visible & (1<<uint(max(min(room, sure)+1, 0)) - 1)
	return max(ends.Last(), 0)
}

// plainWord returns the size of the visible ASCII and Cyrillic that start text, and their number,
// if that is surely a whole word, and else 0.
func plainWord(text []byte) (size, count int) {
	for ; size < len(text); count++ {
		if text[size]-'!' <= '~'-'!' {
			size++
		} else if isCyrillic(text[size:]) {
			size += 2
		} else {
			break
		}
	}
	// A space that bears a mark would belong to the word.
	if rest := text[size:]; len(rest) == 0 || rest[0] == ' ' && startsAnew(rest[1:]) {
		return size, count
	}
	return 0, 0
}

func isCyrillic(text []byte) bool {
	return len(text) > 1 && text[0]&0xFE == 0xD0 && text[1]&0xC0 == 0x80
}

// startsAnew reports whether text surely adds nothing to the grapheme of an ASCII character before it.
func startsAnew(text []byte) bool {
	return len(text) == 0 || text[0] < utf8.RuneSelf || isCyrillic(text)
}

// item measures the grapheme or sequence that starts text. Its width is 2 only
// for a wide character or an emoji, and not for an Indic syllable.
func (w *Wrapper) item(text []byte) (size, length, width int, isSpace bool) {
	if b := text[0]; b-' ' <= '~'-' ' && startsAnew(text[1:]) {
		return 1, 1, 1, b == ' '
	}
	size, width = units.Ruler{Unit: units.Columns, Raw: w.Ruler.Raw}.Next(text)
	length = width
	if w.Ruler.Unit != units.Columns {
		length = w.Ruler.Len(text[:size])
	}
	r, firstSize := chars.First(text)
	if r < 0x1100 || 0x1700 <= r && r < 0x2000 {
		width = min(width, 1)
	}
	isSpace = firstSize == size && isBreakingSpace(r)
	return size, length, width, isSpace
}

const zeroWidthSpace = "\u200B"

func isBreakingSpace(r rune) bool { return chars.WhiteSpace.Has(r) && !isNoBreakSpace(r) }

func isNoBreakSpace(r rune) bool { return r == '\u00A0' || r == '\u2007' || r == '\u202F' }
