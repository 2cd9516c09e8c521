package casing

import (
	"bytes"
	"unicode"

	"github.com/clipperhouse/uax29/v2/words"

	"strbox/core/text/chars"
)

// appendTitle puts the first character of each word in title case, and the rest
// in lower case. Words are those of Unicode Standard Annex 29.
func (m *Mapper) appendTitle(dst, text []byte) []byte {
	if m.FirstOnly {
		return m.appendTitleWord(dst, text, 0, len(text))
	}
	for segments := words.FromBytes(text); segments.Next(); {
		dst = m.appendTitleWord(dst, text, segments.Start(), segments.End())
	}
	return dst
}

// appendTitleWord appends text[start:end] as one word, with the rest of text as context.
func (m *Mapper) appendTitleWord(dst, text []byte, start, end int) []byte {
	first := firstOfWord(text[:end], start)
	dst = append(dst, text[start:first]...)
	if first == end {
		return dst
	}
	lowers := !m.KeepUpper && !m.FirstOnly
	rest := first
	if !followsStray(text[:first]) && (lowers || !startsWithNonASCIICapital(text[first:])) {
		rest += m.Language.initialSize(text[first:end])
		dst = m.Language.appendRange(dst, text, first, rest, Title)
	}
	if !lowers {
		return append(dst, text[rest:end]...)
	}
	return m.Language.appendRange(dst, text, rest, end, Lower)
}

// followsStray reports whether before ends in a stray byte. That is most often
// a letter of another encoding, so the word goes on.
func followsStray(before []byte) bool {
	if len(before) == 0 || before[len(before)-1] < 0x80 {
		return false
	}
	last, _ := chars.Last(before)
	return chars.IsStray(last)
}

// startsWithNonASCIICapital looks for a capital such as Ǆ, which title case would half lower.
func startsWithNonASCIICapital(word []byte) bool {
	r, size := chars.First(word)
	return size > 1 && unicode.IsUpper(r)
}

// firstOfWord passes over punctuation such as the underscore of _name.
func firstOfWord(text []byte, at int) int {
	for at < len(text) {
		r, size := chars.First(text[at:])
		if r < 0x80 {
			if r != '_' && chars.IsWord(r) {
				break
			}
		} else if chars.Is(r, chars.Small|chars.Capital) || canStartWord(r) {
			break
		}
		at += size
	}
	return at
}

// canStartWord takes numbers, letters that are no modifiers, and cased characters that are no marks.
func canStartWord(r rune) bool {
	return unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) || unicode.IsNumber(r) || isCased(r) && !unicode.IsMark(r)
}

// initialSize returns the size of the part of word that is put in title case.
func (language Language) initialSize(word []byte) int {
	r, size := chars.First(word)
	switch {
	case language == Dutch && len(word) >= 2 && bytes.EqualFold(word[:2], []byte("ij")):
		return 2
	case language == Lithuanian && unicode.Is(unicode.Soft_Dotted, r) && markAboveAfter(word[size:]) == dotAbove:
		return bytes.IndexRune(word, dotAbove) + len(string(dotAbove))
	}
	return size
}

// AppendWord maps text that the caller knows to be one word, and not empty.
func (mapping Mapping) AppendWord(dst, word []byte) []byte {
	rest := 0
	if mapping == Title {
		rest = Neutral.initialSize(word)
		dst = Neutral.appendRange(dst, word, 0, rest, Title)
		mapping = Lower
	}
	return Neutral.appendRange(dst, word, rest, len(word), mapping)
}
