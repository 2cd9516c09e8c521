package units

import (
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// firstGrapheme returns the size and the width of the grapheme that starts text.
func firstGrapheme(text []byte) (size, width int) {
	// A Cyrillic letter stands alone before another, and before anything below the first marks.
	if len(text) > 2 && text[0]&0xFE == 0xD0 && text[1]&0xC0 == 0x80 && (text[2] < 0xCC || text[2]&0xFE == 0xD0) {
		return 2, 1
	}
	r, size := chars.First(text)
	width = plainWidth(r)
	if width > 0 {
		if size == len(text) || text[size] < 0xCC { // the first marks are at U+0300
			return size, width
		}
		if next, _ := chars.First(text[size:]); plainWidth(next) > 0 {
			return size, width
		}
	}
	return segmentGrapheme(text)
}

// StartsGrapheme reports whether the character at an offset above 0 does. LF does so even after CR.
func StartsGrapheme(text []byte, offset int) bool {
	const farthest = 4 << 10 // so that a text of nothing but flags takes linear time
	before, size := chars.Last(text[:offset])
	after, afterSize := chars.First(text[offset:])
	if before < ' ' || plainWidth(before) > 0 && (after < ' ' || plainWidth(after) > 0) {
		return true
	}
	// No rule looks back past a character that does not depend on those before it.
	start := offset - size
	for start > 0 && offset-start < farthest && leansBack(before) {
		before, size = chars.Last(text[:start])
		start -= size
	}
	for start < offset {
		size, _ = firstGrapheme(text[start : offset+afterSize])
		start += size
	}
	return start == offset
}

func leansBack(r rune) bool {
	return chars.Is(r, chars.Mark) || isSkinTone(r) || isFlagHalf(r) || unicode.Is(unicode.Cf, r)
}

func isSkinTone(r rune) bool { return 0x1F3FB <= r && r <= 0x1F3FF }
func isFlagHalf(r rune) bool { return 0x1F1E6 <= r && r <= 0x1F1FF }

// plainRun measures the plain characters that start text, in graphemes or in
// columns, up to a limit. It leaves out the last if a combining mark may follow it.
func plainRun(text []byte, limit int, columns bool) (size, length int) {
	lastSize, lastLength := 0, 0
	for min(len(text), limit)-size >= 8 && text[size] < utf8.RuneSelf {
		_, tabs, unprintable := vector.MarkPrintable(text[size:])
		run := min((tabs | unprintable).First(), len(text)-size, limit-size)
		if run > 0 {
			size, length = size+run, length+run
			lastSize, lastLength = 1, 1
		}
		if run < vector.MarksWidth {
			break
		}
	}
	for size < len(text) {
		charSize, charLength := 1, 1
		switch b := text[size]; {
		case b-' ' <= '~'-' ': // printable ASCII, in one comparison
		case b&0xFE == 0xD0 && size+1 < len(text) && text[size+1]&0xC0 == 0x80: // Cyrillic
			charSize = 2
		default:
			var r rune
			r, charSize = chars.First(text[size:])
			width := plainWidth(r)
			if width == 0 {
				return size - lastSize, length - lastLength
			}
			if columns {
				charLength = width
			}
		}
		if length+charLength > limit {
			break
		}
		size += charSize
		length += charLength
		lastSize, lastLength = charSize, charLength
	}
	return size, length
}

// plainWidth returns the width of the common characters that never join one
// another in a grapheme, and 0 for the rest.
func plainWidth(r rune) int {
	switch {
	case r < 0x300:
		if ' ' <= r && r <= '~' || r >= 0xA0 && r != 0xAD {
			return 1
		}
	case r < 0x530:
		if 0x370 <= r && (r < 0x483 || r > 0x489) {
			return 1
		}
	case 0x4E00 <= r && r <= 0x9FFF, 0x3041 <= r && r <= 0x3096, 0x30A0 <= r && r <= 0x30FF,
		0x3000 <= r && r <= 0x3029, 0xAC00 <= r && r <= 0xD7A3, 0xFF01 <= r && r <= 0xFF60:
		return 2
	}
	return 0
}

// segmentGrapheme is the simple version of firstGrapheme.
func segmentGrapheme(text []byte) (size, width int) {
	if r, _ := chars.First(text); chars.IsStray(r) {
		return 1, 1
	}
	cluster := graphemes.FromBytes(text).First()
	cluster = cluster[:chars.ValidPrefix(cluster)] // the library takes in a cut-off character
	return len(cluster), clusterWidth(cluster)
}

// clusterWidth gives an emoji two columns. Any other cluster is as wide as its
// characters together, which is how terminals draw an Indic syllable.
func clusterWidth(cluster []byte) int {
	base, size := chars.First(cluster)
	width := charWidth(base)
	for rest := cluster[size:]; len(rest) > 0; rest = rest[size:] {
		var r rune
		r, size = chars.First(rest)
		emojiStyle := r == '\uFE0F' || r == '\u200D' && size < len(rest) && unicode.IsSymbol(base)
		if (isSkinTone(r) || isFlagHalf(r) || emojiStyle) && mayBeEmoji(base) {
			return 2
		}
		if !isHangulLetter(r) || !isHangulLetter(base) {
			width += charWidth(r)
		}
	}
	return width
}

func mayBeEmoji(r rune) bool {
	return r == 'ℹ' || r > ' ' && !unicode.In(r, unicode.L, unicode.M, unicode.Cf, unicode.Z)
}

func isHangulLetter(r rune) bool {
	return 0x1100 <= r && r <= 0x11FF || 0xA960 <= r && r <= 0xA97F || 0xAC00 <= r && r <= 0xD7FF
}

func charWidth(r rune) int {
	if 0x1160 <= r && r <= 0x11FF || 0xD7B0 <= r && r <= 0xD7FF {
		return 0 // Hangul vowels and finals are drawn inside their syllable
	}
	return displaywidth.Rune(r)
}
