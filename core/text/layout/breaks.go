package layout

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/segmenter"

	"strbox/core/text/ansi"
	"strbox/core/text/chars"
)

// A place lies between two items of a word.
type place struct {
	// offset and length measure the word up to the place.
	offset, length int
	// previous is the offset of the last visible item before the place, and
	// context that of the one before it. The rules look back no further.
	previous, context int
}

// next returns the place after an item of that size, length and width.
func (p place) next(size, length, width int) place {
	if width > 0 {
		p.context = p.previous
		p.previous = p.offset
	}
	p.offset += size
	p.length += length
	return p
}

// breakRules are the line breaking rules of UAX 14.
type breakRules struct {
	segmenter segmenter.Segmenter
	window    []rune
	// The last question and its answer, which a row of dots or dashes repeats.
	lastWindow   []rune
	lastPosition int
	lastAnswer   bool
}

// allow reports whether a line may end at a place of text. Unless raw is set,
// escape sequences do not count. The segmenter is slow, so the commonest pairs
// of characters are settled without it.
func (b *breakRules) allow(text []byte, at place, raw bool) bool {
	before, size := chars.First(text[at.previous:])
	after, _ := chars.First(text[at.offset:])
	adjacent := at.previous+size == at.offset
	switch {
	case adjacent && isIdeographic(after) && (isIdeographic(before) || isIdeographicStop(before)):
		return true
	case adjacent && isIdeographicStop(after):
		return false
	case isAlphabetic(before) && isAlphabetic(after):
		// A zero-width space between the two would have ended the word.
		return false
	}
	return b.askSegmenter(text, at, raw)
}

// askSegmenter is the simple version of allow.
func (b *breakRules) askSegmenter(text []byte, at place, raw bool) bool {
	const lookAhead = 3
	b.window = appendRunes(b.window[:0], text[at.context:at.offset], at.offset-at.context, raw)
	position := len(b.window)
	b.window = appendRunes(b.window, text[at.offset:], lookAhead, raw)
	if position != b.lastPosition || !slices.Equal(b.window, b.lastWindow) {
		b.lastWindow = append(b.lastWindow[:0], b.window...)
		b.lastPosition = position
		b.lastAnswer = b.startsLine(position)
	}
	return b.lastAnswer
}

// startsLine reports whether a line may start at that position of the window.
func (b *breakRules) startsLine(position int) bool {
	b.segmenter.Init(b.window)
	for lines := b.segmenter.LineIterator(); lines.Next(); {
		if start := lines.Line().Offset; start >= position {
			return start == position
		}
	}
	return false
}

// appendRunes appends at most count characters of text.
func appendRunes(dst []rune, text []byte, count int, raw bool) []rune {
	for count > 0 && len(text) > 0 {
		size := ansi.Length(text)
		if size == 0 || raw {
			var r rune
			r, size = utf8.DecodeRune(text)
			dst = append(dst, r)
			count--
		}
		text = text[size:]
	}
	return dst
}

// isIdeographic is true of common characters between any two of which a line may end.
func isIdeographic(r rune) bool {
	if 'ァ' <= r && r <= 'ヶ' {
		r -= 'ァ' - 'ぁ'
	}
	switch r {
	case 'ぁ', 'ぃ', 'ぅ', 'ぇ', 'ぉ', 'っ', 'ゃ', 'ゅ', 'ょ', 'ゎ':
		return false
	}
	return 'あ' <= r && r <= 'ゔ' || 0x4E00 <= r && r <= 0x9FFF || '가' <= r && r <= '힣'
}

func isIdeographicStop(r rune) bool { return r == '、' || r == '。' || r == '，' }

// isAlphabetic is true of common letters and digits between no two of which a line may end.
func isAlphabetic(r rune) bool {
	if r < utf8.RuneSelf {
		return chars.IsAlphanumeric(byte(r))
	}
	const modifierLetters, greek, hangul = 0x2B0, 0x370, 0x1100
	return (r < modifierLetters || greek <= r && r < hangul) && unicode.IsLetter(r)
}
