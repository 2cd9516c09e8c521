// Package chars reads characters from text that need not be valid UTF-8, and
// tells their classes. A byte that is not UTF-8 is a character of its own.
package chars

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/vector"
)

// strayBase plus a byte is the character that stands for that byte outside
// UTF-8. It lies past Unicode, so stray bytes equal only themselves.
const strayBase = unicode.MaxRune + 1

// IsStray reports whether r stands for a byte that is not UTF-8.
func IsStray(r rune) bool { return r >= strayBase }

// First returns the first character of text, which is not empty, and its size.
func First(text []byte) (r rune, size int) {
	if text[0] < utf8.RuneSelf {
		return rune(text[0]), 1
	}
	return firstBeyondASCII(text)
}

// firstBeyondASCII decodes two and three bytes itself, for speed.
func firstBeyondASCII(text []byte) (r rune, size int) {
	if len(text) >= 2 && text[0]-0xC2 <= 0xDF-0xC2 && text[1]&0xC0 == 0x80 {
		return rune(text[0]&0x1F)<<6 | rune(text[1]&0x3F), 2
	}
	if len(text) >= 3 && text[0]&0xF0 == 0xE0 && text[1]&0xC0 == 0x80 && text[2]&0xC0 == 0x80 {
		r = rune(text[0]&0x0F)<<12 | rune(text[1]&0x3F)<<6 | rune(text[2]&0x3F)
		if r >= 0x800 && r&0xF800 != 0xD800 { // neither overlong nor a surrogate
			return r, 3
		}
	}
	r, size = utf8.DecodeRune(text)
	if size == 1 {
		r = strayBase + rune(text[0])
	}
	return r, size
}

// Last returns the last character of text, which is not empty, and its size.
func Last(text []byte) (r rune, size int) {
	last := text[len(text)-1]
	if last < utf8.RuneSelf {
		return rune(last), 1
	}
	r, size = utf8.DecodeLastRune(text)
	if size == 1 {
		r = strayBase + rune(last)
	}
	return r, size
}

// Append appends the bytes that First read as r.
func Append(dst []byte, r rune) []byte {
	if IsStray(r) {
		return append(dst, byte(r-strayBase))
	}
	return utf8.AppendRune(dst, r)
}

// Count returns the number of characters in text.
func Count(text []byte) int {
	count, valid := vector.CountValid(text)
	if valid {
		return count
	}
	for count = 0; len(text) > 0; count++ {
		_, size := First(text)
		text = text[size:]
	}
	return count
}

// IsValid reports whether text is UTF-8.
func IsValid(text []byte) bool {
	_, valid := vector.CountValid(text)
	return valid
}

// ValidPrefix returns the offset of the first stray byte, or else len(text).
func ValidPrefix(text []byte) int {
	at := 0
	for at < len(text) {
		r, size := First(text[at:])
		if IsStray(r) {
			break
		}
		at += size
	}
	return at
}

// IsBoundary reports whether offset lies between two characters of text, or at an end.
func IsBoundary(text []byte, offset int) bool {
	for start := offset - 1; start >= max(offset-3, 0); start-- {
		if utf8.RuneStart(text[start]) {
			_, size := First(text[start:])
			return start+size <= offset
		}
	}
	return true
}

// BoundaryUpTo returns the last boundary of text that is not past offset.
func BoundaryUpTo(text []byte, offset int) int {
	offset = min(offset, len(text))
	for !IsBoundary(text, offset) {
		offset--
	}
	return offset
}

// Quote returns the start of text in quotes, for a message.
func Quote(text []byte) string {
	if end := BoundaryUpTo(text, 60); end < len(text) {
		return strconv.Quote(string(text[:end])) + "..."
	}
	return strconv.Quote(string(text))
}

// QuoteName returns the name of a file as it is, or in quotes and with escapes if it has a control character.
func QuoteName(name string) string {
	plain := 0
	for plain < len(name) && name[plain]-' ' <= '~'-' ' {
		plain++
	}
	if strings.ContainsFunc(name[plain:], unicode.IsControl) {
		return strconv.Quote(name)
	}
	return name
}
