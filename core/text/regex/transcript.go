package regex

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode/utf8"

	"strbox/core/text/vector"
)

// A transcript has one symbol for each byte of some UTF-8, so that a lineDFA needs no decoding. ASCII stands for
// itself. The second byte of any other character stands for its class, and its other bytes stand for nothing.
type transcript struct {
	// symbols has room for a character that starts at its end.
	symbols  [sweepSize + utf8.UTFMax]byte
	alphabet *alphabet
	// classes has that of each symbol, or undecoded for nothing. Only about those that occur get a
	// symbol, since the others could multiply the states of the automaton. used is how many have one.
	classes [256]class
	used    int
	leads   vector.Set
	// mapper takes the usual characters of two bytes. ofChar has the symbols of those others that have come up.
	mapper vector.AlphabetMapper
	ofChar [1 << 16]byte
}

const (
	firstClassSymbol = 0x80
	// noSymbol and all above it stand for nothing. They are the lead bytes.
	noSymbol = 0xC0
)

func (t *transcript) init(a *alphabet) {
	t.alphabet = a
	copy(t.classes[:], a.ofByte[:utf8.RuneSelf])
	t.classes['\r'] = a.ofChar('\r')
	t.leads.AddRange(noSymbol, 0xFF)
	t.mapper.Rule = func(r rune) (rune, bool) {
		symbol, ok := t.symbolOf(r)
		return r&^0x3F | rune(symbol&0x3F), ok
	}
}

// symbolOf is for a character beyond ASCII. It fails if the symbols have run out.
func (t *transcript) symbolOf(r rune) (symbol byte, ok bool) {
	c, room := t.alphabet.ofChar(r), t.classes[firstClassSymbol:noSymbol]
	index := slices.Index(room[:t.used], c)
	if index < 0 && t.used < len(room) {
		index, room[t.used] = t.used, c
		t.used++
	}
	return byte(firstClassSymbol + index), index >= 0
}

// write sets the symbols for whole lines.
// It returns how many characters it has taken one by one, and fails as symbolOf does.
func (t *transcript) write(text []byte) (count int, ok bool) {
	copy(t.symbols[:], text)
	if t.alphabet.crlf {
		t.dropCR(text)
	}
	var room [sweepSize / 64]uint64
	masks := t.leads.Mask(room[:], text)
	t.mapper.Patch(t.symbols[:], text, masks)
	for i, marks := range masks {
		if marks == 0 {
			continue
		}
		count += bits.OnesCount64(marks)
		for marks = t.writeKnown(i*64, marks); marks != 0; marks &= marks - 1 {
			if !t.learn(i*64 + bits.TrailingZeros64(marks)) {
				return 0, false
			}
		}
	}
	return count, true
}

// dropCR lets the CR of each line end stand for nothing.
func (t *transcript) dropCR(text []byte) {
	for at := 0; at < len(text); at += vector.MarksWidth {
		for marks := vector.Mark(text[at:], '\r'); marks != 0; marks &= marks - 1 {
			if cr := at + marks.First(); text[cr+1] == '\n' {
				t.symbols[cr] = noSymbol
			}
		}
	}
}

// writeKnown is the hot loop, for the marked characters among 64 bytes from base. It returns the marks that are left.
func (t *transcript) writeKnown(base int, marks uint64) (left uint64) {
	part := (*[64 + utf8.UTFMax]byte)(t.symbols[base:])
	for ; marks != 0; marks &= marks - 1 {
		at := bits.TrailingZeros64(marks) & 63
		word := binary.BigEndian.Uint32(part[at:])
		if symbol := t.ofChar[tripleOf(word)]; word>>28 == 0xE && symbol != 0 {
			part[at+1], part[at+2] = symbol, noSymbol
		} else if symbol := t.ofChar[word>>18&0x7C0|word>>16&0x3F]; word>>28 < 0xE && symbol != 0 {
			part[at+1] = symbol
		} else {
			left |= marks & -marks
		}
	}
	return left
}

// learn writes the character at an offset, and notes its symbol for the next time.
func (t *transcript) learn(at int) (ok bool) {
	r, size := utf8.DecodeRune(t.symbols[at:])
	symbol, ok := t.symbolOf(r)
	if ok && int(r) < len(t.ofChar) {
		t.ofChar[r] = symbol
	}
	copy(t.symbols[at+1:at+size], []byte{symbol, noSymbol, noSymbol})
	return ok
}
