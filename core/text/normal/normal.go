// Package normal puts text in Unicode's normalization forms, exactly.
package normal

import (
	"bytes"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// joiner is what package norm inserts after 30 marks in a row.
const joiner = "\u034F"

// pieceSize keeps the scratch space and the reach of the slow path small.
const pieceSize = 4 << 10

// Growth is the most by which a form multiplies the size of text.
const Growth = 11

// A Normalizer puts text in one form. It serves one goroutine.
type Normalizer struct {
	Form norm.Form
	// StripMarks drops the accents of Latin and Greek letters.
	StripMarks bool
	// KeepsIota spares the iota below a letter.
	KeepsIota bool
	// ASCII writes Latin letters, quotes, dashes and spaces as ASCII.
	ASCII bool

	decomposed, respelled []byte
	segment               []codePoint
	known                 knownChars
}

// Append appends text in the form. Bytes that are not UTF-8 stay as they are.
// Nothing combines across a line end or a NUL, so text may hold many records.
func (n *Normalizer) Append(dst, text []byte) []byte {
	const repaid = 16 << 10
	if n.known.seen = min(n.known.seen+len(text), repaid); n.known.entries == nil && n.known.seen == repaid {
		n.known.entries = new([1 << 16]entry)
	}
	for len(text) > 0 {
		if n.known.entries != nil {
			dst, text = n.appendKnown(dst, text)
		}
		end := min(len(text), pieceSize)
		for end < len(text) && !(chars.IsBoundary(text, end) && startsSegment(text[end:])) {
			end++
		}
		dst = n.appendPiece(dst, text[:end])
		text = text[end:]
	}
	return dst
}

// startsSegment reports whether the first character of text never combines with the text before it.
func startsSegment(text []byte) bool {
	if r, _ := chars.First(text); chars.IsStray(r) || unicode.IsMark(r) {
		return chars.IsStray(r)
	}
	// What counts is the first of its parts: a compatibility jamo can be a vowel.
	if parts := norm.NFKD.Properties(text).Decomposition(); parts != nil {
		text = parts
	}
	return norm.NFC.Properties(text).BoundaryBefore()
}

func (n *Normalizer) appendPiece(dst, text []byte) []byte {
	if !chars.IsValid(text) {
		for stray := chars.ValidPrefix(text); stray < len(text); stray = chars.ValidPrefix(text) {
			dst = n.appendValid(dst, text[:stray])
			dst = append(dst, text[stray])
			text = text[stray+1:]
		}
	}
	return n.appendValid(dst, text)
}

func (n *Normalizer) appendValid(dst, text []byte) []byte {
	if vector.ASCIIPrefix(text) == len(text) {
		return append(dst, text...)
	}
	if n.StripMarks {
		n.decomposed = n.stripMarks(n.appendForm(n.decomposed[:0], text, decomposition(n.Form)))
		text = n.decomposed
	}
	if n.ASCII {
		if !n.StripMarks {
			n.decomposed = n.appendForm(n.decomposed[:0], text, decomposition(n.Form))
		}
		n.respelled = appendASCII(n.respelled[:0], n.decomposed)
		text = n.respelled
	}
	return n.appendForm(dst, text, n.Form)
}

func decomposition(form norm.Form) norm.Form {
	if form == norm.NFC || form == norm.NFD {
		return norm.NFD
	}
	return norm.NFKD
}

// appendForm lets package norm do the work, unless the result shows one of its faults.
func (n *Normalizer) appendForm(dst, text []byte, form norm.Form) []byte {
	start := len(dst)
	// Given text in dst, norm would combine with it.
	dst = append(dst, form.Append(dst[start:], text...)...)
	if bytes.Contains(dst[start:], []byte(joiner)) || form == norm.NFKC && hasLooseJamo(dst[start:]) {
		return n.appendExact(dst[:start], text, form)
	}
	return dst
}

// HasLooseParts reports whether a text has a mark or a Hangul letter that decomposing may have set free.
func HasLooseParts(text []byte) bool {
	isMark := func(r rune) bool { return r >= 0x300 && chars.Is(r, chars.Mark) }
	return bytes.ContainsFunc(text[vector.ASCIIPrefix(text):], isMark) || hasLooseJamo(text)
}

// hasLooseJamo looks for Hangul vowels and finals, which norm can fail to
// compose when they come from compatibility forms.
func hasLooseJamo(text []byte) bool {
	has := func(start string) bool { return bytes.Contains(text, []byte(start)) }
	return has("\xE1\x85") || has("\xE1\x86") || has("\xE1\x87")
}

// stripMarks drops, in place, the combining marks on Latin and Greek letters of decomposed text.
func (n *Normalizer) stripMarks(text []byte) []byte {
	const iotaBelow = '\u0345'
	kept := text[:0]
	strip := false
	for len(text) > 0 {
		r, size := chars.First(text)
		isMark := chars.Is(r, chars.Mark)
		if !isMark {
			strip = chars.Is(r, chars.Letter) && (r < 0x250 || chars.Is(r, chars.LatinOrGreek))
		}
		if !isMark || !strip || norm.NFD.Properties(text).CCC() == 0 || n.KeepsIota && r == iotaBelow {
			kept = append(kept, text[:size]...)
		}
		text = text[size:]
	}
	return kept
}
