package casing

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
)

// A Language is a set of case rules.
type Language uint8

// The languages with rules of their own. All others are Neutral.
const (
	Neutral Language = iota
	Turkic
	Lithuanian
	Greek
	Dutch
)

// ParseLanguage reads a language tag such as tr, az-Latn or lt_LT.UTF-8.
func ParseLanguage(tag string) (Language, error) {
	code := strings.ToLower(tag)
	if end := strings.IndexAny(code, "-_.@"); end >= 0 {
		code = code[:end]
	}
	switch code {
	case "tr", "tur", "az", "aze":
		return Turkic, nil
	case "lt", "lit":
		return Lithuanian, nil
	case "el", "ell":
		return Greek, nil
	case "nl", "nld":
		return Dutch, nil
	}
	if len(code) < 2 || len(code) > 3 || strings.Trim(code, "abcdefghijklmnopqrstuvwxyz") != "" {
		return Neutral, fmt.Errorf("%q is not a language tag; tr, az, lt, el and nl have rules of their own", tag)
	}
	return Neutral, nil
}

// hasRulesFor reports whether the language differs from Neutral in a mapping.
// It leaves out the Dutch ij, which initialSize handles.
func (language Language) hasRulesFor(mapping Mapping) bool {
	switch language {
	case Turkic:
		return true
	case Lithuanian:
		return mapping != Fold
	case Greek:
		return mapping == Upper
	}
	return false
}

const (
	capitalSigma = 'Σ'
	dotAbove     = '\u0307'
	classAbove   = 230
)

// appendInContext maps the character at text[at], by the conditions of
// Unicode's SpecialCasing.txt, and returns its size.
func (language Language) appendInContext(dst, text []byte, at int, mapping Mapping) ([]byte, int) {
	r, size := chars.First(text[at:])
	before, after := text[:at], text[at+size:]
	switch {
	case r == capitalSigma && mapping == Lower && endsCased(before) && !startsCased(after):
		r = 'ς'
	case language == Turkic && mapping == Lower:
		switch {
		case r == dotAbove && baseBefore(before) == 'I':
			return dst, size
		case r == 'İ':
			r = 'i'
		case r == 'I' && markAboveAfter(after) != dotAbove:
			r = 'ı'
		}
	case language == Turkic && mapping == Fold && r == 'I':
		r = 'ı'
	case language == Turkic && mapping == Fold && r == 'İ':
		r = 'i'
	case language == Turkic && mapping != Fold && r == 'i':
		r = 'İ'
	case language == Lithuanian && mapping == Lower:
		switch r {
		case 'Ì':
			return append(dst, "i\u0307\u0300"...), size
		case 'Í':
			return append(dst, "i\u0307\u0301"...), size
		case 'Ĩ':
			return append(dst, "i\u0307\u0303"...), size
		}
		if (r == 'I' || r == 'J' || r == 'Į') && markAboveAfter(after) != 0 {
			return chars.Append(Lower.appendChar(dst, r), dotAbove), size
		}
	case language == Lithuanian && mapping != Fold && r == dotAbove &&
		unicode.Is(unicode.Soft_Dotted, baseBefore(before)):
		return dst, size
	}
	return mapping.appendChar(dst, r), size
}

// baseBefore returns the last character of text that is a base or a mark above, or 0.
func baseBefore(text []byte) rune {
	for len(text) > 0 {
		r, size := chars.Last(text)
		if class := norm.NFD.Properties(text[len(text)-size:]).CCC(); class == 0 || class == classAbove {
			return r
		}
		text = text[:len(text)-size]
	}
	return 0
}

// markAboveAfter returns the first mark above among the marks that start text, or 0.
func markAboveAfter(text []byte) rune {
	for len(text) > 0 && text[0] >= 0xCC {
		r, size := chars.First(text)
		switch norm.NFD.Properties(text[:size]).CCC() {
		case 0:
			return 0
		case classAbove:
			return r
		}
		text = text[size:]
	}
	return 0
}

// endsCased reports whether the last character that is not case-ignorable is cased.
func endsCased(text []byte) bool {
	for len(text) > 0 {
		r, size := chars.Last(text)
		if !isCaseIgnorable(r) {
			return isCased(r)
		}
		text = text[:len(text)-size]
	}
	return false
}

// startsCased reports whether the first character that is not case-ignorable is cased.
func startsCased(text []byte) bool {
	for len(text) > 0 {
		r, size := chars.First(text)
		if !isCaseIgnorable(r) {
			return isCased(r)
		}
		text = text[size:]
	}
	return false
}

func isCased(r rune) bool {
	return unicode.In(r, unicode.Ll, unicode.Lu, unicode.Lt, unicode.Other_Lowercase, unicode.Other_Uppercase)
}

func isCaseIgnorable(r rune) bool {
	if r == ' ' || 'Α' <= r && r <= 'ω' {
		return false
	}
	const insideWords = "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A"
	return strings.ContainsRune(insideWords, r) ||
		unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf, unicode.Lm, unicode.Sk)
}
