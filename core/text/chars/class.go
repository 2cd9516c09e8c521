package chars

import (
	"unicode"
	"unicode/utf8"
)

// A Class is a set of characters.
type Class struct {
	ascii  [utf8.RuneSelf]bool
	beyond func(rune) bool
}

// NewClass returns the class of the characters for which has is true.
// It remembers the answers, so it serves one goroutine.
func NewClass(has func(rune) bool) *Class {
	var asked, members [1 << 10]uint64
	class := &Class{beyond: func(r rune) bool {
		word, bit := int(r>>6), uint64(1)<<(r&63)
		if word >= len(asked) {
			return has(r)
		}
		if asked[word]&bit == 0 && has(r) {
			members[word] |= bit
		}
		asked[word] |= bit
		return members[word]&bit != 0
	}}
	for r := range class.ascii {
		class.ascii[r] = has(rune(r))
	}
	return class
}

// WhiteSpace is Unicode's White_Space.
var WhiteSpace = &Class{
	ascii:  [utf8.RuneSelf]bool{'\t': true, '\n': true, '\v': true, '\f': true, '\r': true, ' ': true},
	beyond: isWideSpace,
}

func isWideSpace(r rune) bool {
	if r < 0x1680 {
		return r == 0x85 || r == 0xA0
	}
	return r <= 0x3000 && unicode.IsSpace(r)
}

// Has reports whether r is in the class.
func (c *Class) Has(r rune) bool {
	if r < utf8.RuneSelf {
		return c.ascii[r]
	}
	return c.beyond(r)
}

// RunEnd returns the offset of the first character from offset at that is not
// in the class, or else len(text).
func (c *Class) RunEnd(text []byte, at int) int { return c.Skip(text, at, true) }

// RunStart returns the offset of the first character from offset at that is in
// the class, or else len(text).
func (c *Class) RunStart(text []byte, at int) int { return c.Skip(text, at, false) }

// Skip is RunEnd with members, and else RunStart.
func (c *Class) Skip(text []byte, at int, members bool) int {
	for at < len(text) {
		if b := text[at]; b < utf8.RuneSelf {
			if c.ascii[b] != members {
				break
			}
			at++
			continue
		}
		r, size := firstBeyondASCII(text[at:])
		if c.beyond(r) != members {
			break
		}
		at += size
	}
	return at
}

// TrimRight returns text without the characters of the class at its end.
func (c *Class) TrimRight(text []byte) []byte {
	for len(text) > 0 {
		r, size := rune(text[len(text)-1]), 1
		if r >= utf8.RuneSelf {
			r, size = Last(text)
		}
		if !c.Has(r) {
			break
		}
		text = text[:len(text)-size]
	}
	return text
}

// Trim returns text without the characters of the class at both ends.
func (c *Class) Trim(text []byte) []byte { return c.TrimRight(text[c.RunEnd(text, 0):]) }

// WordTables returns the characters that words are made of: \w as Unicode
// Technical Standard 18 defines it.
func WordTables() []*unicode.RangeTable {
	return []*unicode.RangeTable{
		unicode.L, unicode.M, unicode.Nd, unicode.Nl, unicode.Pc, unicode.Other_Alphabetic, unicode.Join_Control,
	}
}

// IsWord reports whether r is in one of the WordTables.
func IsWord(r rune) bool {
	if r < utf8.RuneSelf {
		return IsAlphanumeric(byte(r)) || r == '_'
	}
	return Is(r, Word)
}

// Digit returns the value of a digit of any base up to 16, and 16 for any other byte.
func Digit(b byte) int {
	switch {
	case '0' <= b && b <= '9':
		return int(b - '0')
	case 'a' <= b|0x20 && b|0x20 <= 'f':
		return int(b|0x20-'a') + 10
	}
	return 16
}

// HexDigits has the digit for each value below 16.
const HexDigits = "0123456789abcdef"

// IsAlphanumeric reports whether b is a letter or a digit of ASCII.
func IsAlphanumeric(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' || '0' <= b && b <= '9' }
