package translate

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/backslash"
	"strbox/core/text/chars"
)

// A Set is characters in an order, as written for tr.
type Set []item

// An item is the characters from first to last, or else those of a class.
type item struct {
	first, last rune
	class       func(rune) bool
	name        string
}

// HasClass reports whether the set names a class.
func (s Set) HasClass() bool {
	return slices.ContainsFunc(s, func(i item) bool { return i.class != nil })
}

// IsASCII reports whether the set has no other characters.
func (s Set) IsASCII() bool {
	return !slices.ContainsFunc(s, func(i item) bool { return i.class != nil || i.last >= utf8.RuneSelf })
}

// Singles returns the characters of a set that has neither ranges nor classes, and otherwise nil.
func (s Set) Singles() (members []byte) {
	for _, i := range s {
		if i.class != nil || i.first != i.last {
			return nil
		}
		members = chars.Append(members, i.first)
	}
	return members
}

// ParseSet reads characters, ranges such as a-z, classes such as [:alpha:] and, if asked, escapes.
func ParseSet(text string, escapes bool) (Set, error) {
	var set Set
	for text != "" {
		if name, rest, ok := cutClass(text); ok {
			class := classNamed(name)
			if class == nil {
				return nil, fmt.Errorf("[:%s:] is no class; there are %s", name, classNames)
			}
			set, text = append(set, item{class: class, name: name}), rest
			continue
		}
		first, rest := cutChar(text, escapes)
		last := first
		if after, isRange := strings.CutPrefix(rest, "-"); isRange && after != "" {
			if _, _, isClass := cutClass(after); !isClass {
				last, rest = cutChar(after, escapes)
			}
		}
		if last < first {
			written := text[:len(text)-len(rest)]
			return nil, fmt.Errorf(`the range %s runs backwards; write \- for a dash, or put it last`, written)
		}
		set, text = set.withRange(first, last), rest
	}
	return set, nil
}

// withRange leaves out the surrogates, and the gap between Unicode and the bytes that are not UTF-8.
func (s Set) withRange(first, last rune) Set {
	firstStray, _ := chars.First([]byte{utf8.RuneSelf})
	for _, valid := range [...]item{
		{first: 0, last: 0xD7FF},
		{first: 0xE000, last: unicode.MaxRune},
		{first: firstStray, last: firstStray + 0x7F},
	} {
		if part := (item{first: max(first, valid.first), last: min(last, valid.last)}); part.first <= part.last {
			s = append(s, part)
		}
	}
	return s
}

func cutClass(text string) (name, rest string, ok bool) {
	inside, ok := strings.CutPrefix(text, "[:")
	if !ok {
		return "", "", false
	}
	rest = strings.TrimLeftFunc(inside, unicode.IsLetter)
	if rest == inside || !strings.HasPrefix(rest, ":]") {
		return "", "", false
	}
	return inside[:len(inside)-len(rest)], rest[len(":]"):], true
}

// cutChar takes one character off text. Escapes of bytes may together spell it.
func cutChar(text string, escapes bool) (r rune, rest string) {
	var spelt []byte
	// ends[i] is where the text of spelt[i] ends.
	var ends []int
	for at := 0; at < len(text) && !utf8.FullRune(spelt); {
		size := 1
		switch {
		case text[at] != '\\' || !escapes:
			spelt = append(spelt, text[at])
		case strings.HasPrefix(text[at:], `\-`), strings.HasPrefix(text[at:], `\[`):
			spelt, size = append(spelt, text[at+1]), 2
		default:
			spelt, size = backslash.AppendFirst(spelt, text[at:])
		}
		at += size
		for len(ends) < len(spelt) {
			ends = append(ends, at)
		}
	}
	r, size := chars.First(spelt)
	return r, text[ends[size-1]:]
}

const classNames = "alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper and xdigit"

// classNamed returns a class as Unicode Technical Standard 18 has it, which for ASCII is as in POSIX.
func classNamed(name string) func(rune) bool {
	in := func(tables ...*unicode.RangeTable) func(rune) bool {
		return func(r rune) bool { return unicode.In(r, tables...) }
	}
	// Marks count as letters, so that a word loses neither its accents nor its vowel signs.
	letters := []*unicode.RangeTable{unicode.L, unicode.M, unicode.Nl, unicode.Other_Alphabetic}
	isGraphic := in(unicode.L, unicode.M, unicode.N, unicode.P, unicode.S, unicode.Cf, unicode.Co)
	switch name {
	case "alpha":
		return in(letters...)
	case "alnum":
		return in(append(letters, unicode.Nd)...)
	case "digit":
		return in(unicode.Nd)
	case "xdigit":
		return in(unicode.Hex_Digit)
	case "lower":
		return in(unicode.Ll, unicode.Other_Lowercase)
	case "upper":
		return in(unicode.Lu, unicode.Other_Uppercase)
	case "space":
		return chars.WhiteSpace.Has
	case "blank":
		return func(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) }
	case "cntrl":
		return in(unicode.Cc)
	case "punct":
		return func(r rune) bool { return unicode.In(r, unicode.P, unicode.S) && !unicode.In(r, letters...) }
	case "graph":
		return isGraphic
	case "print":
		return func(r rune) bool { return isGraphic(r) || unicode.Is(unicode.Zs, r) }
	}
	return nil
}
