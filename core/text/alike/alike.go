// Package alike says which texts count as the same: those with the same key.
package alike

import (
	"bytes"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/normal"
	"strbox/core/text/units"
)

// A Rule tells which differences do not count. With the zero value, all do.
type Rule struct {
	// IgnoreCase is full case folding. With Turkic, I folds to ı and İ to i.
	IgnoreCase, Turkic bool
	// IgnoreAccents then decomposes the text, and drops the marks on Latin and Greek letters.
	IgnoreAccents bool
}

// Respells reports whether the Rule does more than the folding that searches do as they read.
func (r Rule) Respells() bool { return r.IgnoreAccents || r.Turkic }

// A Keyer makes the keys of a Rule. It keeps scratch space, so it serves one goroutine.
type Keyer struct {
	Rule
	normalizer          normal.Normalizer
	bare                [1 << 11]bareChar
	folder              casing.Mapper
	undotted, respelled []byte
}

// NewKeyer returns the Keyer of a Rule.
func NewKeyer(rule Rule) *Keyer {
	return &Keyer{
		Rule: rule,
		// Folding comes first in the Rule, and makes a letter of the iota below another.
		normalizer: normal.Normalizer{Form: norm.NFD, StripMarks: true, KeepsIota: rule.IgnoreCase},
		folder:     casing.Mapper{Mapping: casing.Fold, Raw: true},
	}
}

// Append appends the key of a text.
func (k *Keyer) Append(dst, text []byte) []byte {
	if !k.IgnoreCase {
		return k.Respell(dst, text)
	}
	if k.Respells() {
		k.respelled = k.Respell(k.respelled[:0], text)
		text = k.respelled
	}
	return k.folder.Append(dst, text)
}

// Respell is Append, but leaves the usual folding to the caller. Line ends and NULs stay as they are.
func (k *Keyer) Respell(dst, text []byte) []byte {
	switch {
	case k.Turkic && k.IgnoreAccents:
		k.undotted = k.appendTurkic(k.undotted[:0], text)
		return k.appendBare(dst, k.undotted)
	case k.Turkic:
		return k.appendTurkic(dst, text)
	case k.IgnoreAccents:
		return k.appendBare(dst, text)
	}
	return append(dst, text...)
}

// appendTurkic lowers I and İ. If forms are equal, an I with a mark counts as the letter that they make, such as İ.
func (k *Keyer) appendTurkic(dst, text []byte) []byte {
	const dotted = "İ"
	done := 0
	for at, b := range text {
		switch {
		case b == 'I':
			small := "ı"
			if size := k.unitSize(text[at:]); size > 1 && norm.NFC.Bytes(text[at : at+size])[0] != 'I' {
				small = "i"
			}
			dst, done = append(append(dst, text[done:at]...), small...), at+1
		case b == dotted[0] && bytes.HasPrefix(text[at:], []byte(dotted)):
			dst, done = append(append(dst, text[done:at]...), 'i'), at+len(dotted)
		}
	}
	return append(dst, text[done:]...)
}

// unitSize returns that of the first unit of a text: a character, and if accents do not count its marks.
// The key of a text is that of its units in a row.
func (k *Keyer) unitSize(text []byte) int {
	_, size := chars.First(text)
	for k.IgnoreAccents && size < len(text) && isMarkOfUnit(text, size) {
		_, markSize := chars.First(text[size:])
		size += markSize
	}
	return size
}

// isMarkOfUnit reports whether the character at an offset above 0 is a mark, and follows no control character.
func isMarkOfUnit(text []byte, offset int) bool {
	const firstLead = 0xCC
	if text[offset] < firstLead || text[offset-1] < ' ' {
		return false
	}
	r, _ := chars.First(text[offset:])
	return chars.Is(r, chars.Mark)
}

// IsEdge reports whether a match that covers whole graphemes, with all their marks, can start or end at an offset.
// That is the same in a text and in its key.
func IsEdge(text []byte, offset int) bool {
	return offset == 0 || offset == len(text) || !isMarkOfUnit(text, offset) && units.StartsGrapheme(text, offset)
}

// HasOnlyMarks reports whether a text is not empty, and has nothing but marks.
func HasOnlyMarks(text []byte) bool {
	return len(text) > 0 && !bytes.ContainsFunc(text, func(r rune) bool { return !chars.Is(r, chars.Mark) })
}
