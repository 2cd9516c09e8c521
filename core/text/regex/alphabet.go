package regex

import (
	"regexp/syntax"
	"unicode/utf8"

	"strbox/core/text/block"
	"strbox/core/text/chars"
)

const pageSize = 256

// An alphabet reads the classes of a text. It fills its tables when they are needed, so it serves one goroutine.
type alphabet struct {
	*partition
	// ofByte has the classes of ASCII. In a search of many lines, it has textEnd for their terminator.
	ofByte [256]class
	// pages has those of all characters.
	pages []*[pageSize]class
	// ofPair has those of ASCII, and of the characters of two bytes that have been read, by pairCode.
	ofPair *[1 << 16]class
	// crlf says that CR and LF together are a textEnd.
	crlf bool
}

func newAlphabet(p *partition) *alphabet {
	a := &alphabet{partition: p}
	p.fill(a.ofByte[:utf8.RuneSelf], 0)
	return a
}

// forLines returns the alphabet for blocks of such lines.
func (a *alphabet) forLines(lines block.Lines) *alphabet {
	framed := newAlphabet(a.partition)
	framed.ofByte[lines.Terminator] = textEnd
	if lines.CRLF {
		framed.crlf = true
		framed.ofByte['\r'] = undecoded
	}
	return framed
}

// first returns the class of the character that starts text, or textEnd if there is none.
func (a *alphabet) first(text []byte) (c class, size int) {
	switch {
	case len(text) == 0:
		return textEnd, 0
	case a.ofByte[text[0]] != undecoded:
		return a.ofByte[text[0]], 1
	case a.crlf && text[0] == '\r' && len(text) > 1 && text[1] == '\n':
		return textEnd, 2
	case len(text) > 1 && a.knownPair(text[0], text[1]) != undecoded:
		return a.knownPair(text[0], text[1]), 2
	}
	r, size := chars.First(text)
	c = a.ofChar(r)
	if size > 1 && a.ofPair == nil {
		a.ofPair = new([1 << 16]class)
		copy(a.ofPair[:], a.ofByte[:])
	}
	if size == 2 {
		code, _ := pairCode(text[0], text[1])
		a.ofPair[code] = c
	}
	return c, size
}

// knownPair returns the class of a character of two bytes that has been read before, or else undecoded.
func (a *alphabet) knownPair(first, second byte) class {
	if a.ofPair == nil || first < utf8.RuneSelf {
		return undecoded
	}
	return a.ofPair[uint16(first)<<8|uint16(second)]
}

// pairCode returns the first byte if that is ASCII, and else both. It has no
// branch, since in most scripts the size of the next character cannot be foretold.
func pairCode(first, second byte) (code uint16, size int) {
	wide := first >> 7
	return (uint16(first)<<8 | uint16(second)) >> ((8 - 8*wide) & 15), 1 + int(wide)
}

// tripleOf returns the character of three bytes with which word starts.
func tripleOf(word uint32) uint16 { return uint16(word>>12&0xF000 | word>>10&0xFC0 | word>>8&0x3F) }

// last is first for the character that ends text.
func (a *alphabet) last(text []byte) (c class, size int) {
	if len(text) == 0 {
		return textEnd, 0
	}
	if c := a.ofByte[text[len(text)-1]]; c != undecoded {
		return c, 1
	}
	if last := len(text) - 1; last > 0 && a.knownPair(text[last-1], text[last]) != undecoded {
		return a.knownPair(text[last-1], text[last]), 2
	}
	r, size := chars.Last(text)
	return a.ofChar(r), size
}

func (a *alphabet) ofChar(r rune) class {
	if chars.IsStray(r) {
		r = utf8.RuneError
	}
	page := int(r / pageSize)
	if page >= len(a.pages) {
		a.pages = append(a.pages, make([]*[pageSize]class, page+1-len(a.pages))...)
	}
	if a.pages[page] == nil {
		a.pages[page] = new([pageSize]class)
		a.fill(a.pages[page][:], rune(page*pageSize))
	}
	return a.pages[page][r%pageSize]
}

func (a *alphabet) kindBefore(text []byte, at int) kind {
	if !a.hasConditions {
		return other
	}
	c, _ := a.last(text[:at])
	return a.kinds[c]
}

func (a *alphabet) kindAfter(text []byte, at int) kind {
	c, _ := a.first(text[at:])
	return a.kinds[c]
}

// conditionsAt returns those that hold at an offset of text.
func (a *alphabet) conditionsAt(text []byte, at int) syntax.EmptyOp {
	return conditionsBetween(a.kindBefore(text, at), a.kindAfter(text, at))
}
