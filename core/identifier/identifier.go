// Package identifier rewrites text as snake_case, camelCase and their siblings.
package identifier

import (
	"bytes"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"strbox/core/ansi"
	"strbox/core/casing"
	"strbox/core/chars"
	"strbox/core/memory"
	"strbox/core/normal"
)

// A Style is a way to join words.
type Style uint8

// The styles, in the order of StyleNames.
const (
	Snake Style = iota
	Kebab
	Camel
	Pascal
	Constant
	Slug
)

// StyleNames returns the name of each Style, in order.
func StyleNames() []string { return []string{"snake", "kebab", "camel", "pascal", "constant", "slug"} }

// A Styler writes text in one style. It serves one goroutine.
type Styler struct {
	Style Style
	// StripMarks drops the accents of Latin and Greek letters, as Slug always does.
	StripMarks bool
	// Raw reads escape sequences as text. Otherwise they are dropped whole.
	Raw bool

	stripper        normal.Normalizer
	plain, stripped []byte
}

// Append appends the words of text in the style.
func (s *Styler) Append(dst, text []byte) []byte {
	if !s.Raw && bytes.IndexByte(text, ansi.Escape) >= 0 {
		s.plain = ansi.AppendText(memory.Reserve(s.plain[:0], len(text)), text)
		text = s.plain
	}
	if s.StripMarks || s.Style == Slug {
		s.stripper.Form, s.stripper.StripMarks = norm.NFC, true
		s.stripped = s.stripper.Append(memory.Reserve(s.stripped[:0], len(text)), text)
		text = s.stripped
	}
	separator := [...]string{Snake: "_", Kebab: "-", Constant: "_", Slug: "-"}[s.Style]
	for first := true; ; first = false {
		var word []byte
		if word, text = cutWord(text); len(word) == 0 {
			return dst
		}
		if !first {
			dst = append(dst, separator...)
		}
		switch {
		case s.Style == Constant:
			dst = casing.Upper.AppendWord(dst, word)
		case s.Style == Pascal, s.Style == Camel && !first:
			dst = casing.Title.AppendWord(dst, word)
		default:
			dst = casing.Lower.AppendWord(dst, word)
		}
	}
}

type kind uint8

const (
	dropped kind = iota
	small
	capital
	mark
	uncased
)

func firstKind(text []byte) (kind, int) {
	r, size := chars.First(text)
	switch {
	case unicode.IsLower(r):
		return small, size
	case unicode.IsUpper(r), unicode.IsTitle(r):
		return capital, size
	case unicode.IsLetter(r), unicode.IsDigit(r), chars.IsStray(r):
		return uncased, size
	case r >= 0x300 && unicode.IsMark(r):
		return mark, size
	}
	return dropped, size
}

// cutWord returns the first word of text. A capital starts a new word when the
// last cased letter was small, or when a small letter follows it.
func cutWord(text []byte) (word, rest []byte) {
	start, afterSmall := 0, false
	for at := 0; at < len(text); {
		current, size := firstKind(text[at:])
		switch {
		case current == dropped && at == start:
			start += size
		case current == dropped, current == capital && at > start && (afterSmall || startsSmall(text[at+size:])):
			return text[start:at], text[at:]
		case current == small, current == capital:
			afterSmall = current == small
		}
		at += size
	}
	return text[start:], nil
}

// startsSmall reports whether the first character that is no mark is a small letter.
func startsSmall(text []byte) bool {
	for len(text) > 0 {
		current, size := firstKind(text)
		if current != mark {
			return current == small
		}
		text = text[size:]
	}
	return false
}
