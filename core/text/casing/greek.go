package casing

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
)

// greekMarks is what the diacritics on one Greek letter amount to.
type greekMarks struct {
	accent, dialytika bool
	iotas             int
}

// take reads the Greek diacritics that start text, and returns their size.
func (marks *greekMarks) take(text []byte) int {
	at := 0
	for at < len(text) {
		r, size := chars.First(text[at:])
		switch r {
		case '\u0300', '\u0301', '\u0302', '\u0303', '\u0311', '\u0342':
			marks.accent = true
		case '\u0308':
			marks.dialytika = true
		case '\u0344':
			marks.accent, marks.dialytika = true, true
		case '\u0345':
			marks.iotas++
		case '\u0304', '\u0306', '\u0313', '\u0314', '\u0343': // lengths and breathings
		default:
			return at
		}
		at += size
	}
	return at
}

// inGreekBlocks leaves out the Coptic letters, and takes in the ohm sign.
func inGreekBlocks(r rune) bool {
	return 0x370 <= r && r < 0x3E2 || 0x3F0 <= r && r < 0x400 || 0x1F00 <= r && r < 0x2000 || r == '\u2126'
}

// appendGreekUpper writes capitals as modern Greek does. Accents go, and where
// one kept two vowels apart the second gets a dialytika. The word ή keeps its accent.
func appendGreekUpper(dst, text []byte) []byte {
	afterAccentedVowel := false
	for at := 0; at < len(text); {
		r, size := chars.First(text[at:])
		if !inGreekBlocks(r) || !unicode.IsLetter(r) || r == '\u0374' {
			dst = Upper.appendChar(dst, r)
			at += size
			afterAccentedVowel = false
			continue
		}
		var own greekMarks // those that are part of the character itself
		if parts := norm.NFD.Properties(text[at:]).Decomposition(); parts != nil {
			base, baseSize := chars.First(parts)
			own.take(parts[baseSize:])
			r = base
		}
		capital := unicode.ToUpper(r)
		all := own
		end := at + size + all.take(text[at+size:])
		if afterAccentedVowel && (capital == 'Ι' || capital == 'Υ') {
			own.dialytika, all.dialytika = true, true
		}
		afterAccentedVowel = all.accent && !all.dialytika && strings.ContainsRune("ΑΕΗΙΟΥΩ", capital)
		isWordOr := capital == 'Η' && all.accent && all.iotas == 0 && !endsCased(text[:at]) && !startsCased(text[end:])
		switch {
		case isWordOr && own.accent:
			capital = 'Ή'
		case own.dialytika && capital == 'Ι':
			capital = 'Ϊ'
			all.dialytika = false
		case own.dialytika && capital == 'Υ':
			capital = 'Ϋ'
			all.dialytika = false
		}
		dst = chars.Append(dst, capital)
		if all.dialytika {
			dst = chars.Append(dst, '\u0308')
		}
		if isWordOr && !own.accent {
			dst = chars.Append(dst, '\u0301')
		}
		for range all.iotas {
			dst = chars.Append(dst, 'Ι')
		}
		at = end
	}
	return dst
}
