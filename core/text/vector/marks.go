package vector

import (
	"bytes"
	"encoding/binary"
	"math/bits"
)

// MarksWidth is the number of bytes that Marks describe.
const MarksWidth = 64

// Marks has a bit for each of a run of bytes, the first lowest.
type Marks uint64

// First returns the offset of the first marked byte.
func (m Marks) First() int { return bits.TrailingZeros64(uint64(m)) }

// Last returns the offset of the last marked byte.
func (m Marks) Last() int { return bits.Len64(uint64(m)) - 1 }

// Mark marks each b among the first MarksWidth bytes of text. It may read on
// into the capacity of text, as Append and CountValid may.
func Mark(text []byte, b byte) Marks {
	if !hasKernels || cap(text) < MarksWidth {
		return markPortable(text, b)
	}
	return markKernel((*[MarksWidth]byte)(text[:MarksWidth]), b) & (1<<uint(len(text)) - 1)
}

func markPortable(text []byte, b byte) (marks Marks) {
	text = text[:min(MarksWidth, len(text))]
	at := 0
	for ; at+8 <= len(text); at += 8 {
		equal := equalBytes(binary.LittleEndian.Uint64(text[at:]), b)
		marks |= Marks(equal>>7*0x0102040810204080>>56) << at // gathers one bit of each byte
	}
	for ; at < len(text); at++ {
		if text[at] == b {
			marks |= 1 << at
		}
	}
	return marks
}

// MarkPrintable sorts the first MarksWidth bytes of text. Printable are those from a space
// to a tilde, and all of them but the space are visible. It may read on as Mark does.
func MarkPrintable(text []byte) (visible, tabs, unprintable Marks) {
	if !hasKernels || cap(text) < MarksWidth {
		return markPrintablePortable(text)
	}
	visible, tabs, printable := markPrintableKernel((*[MarksWidth]byte)(text[:MarksWidth]))
	within := Marks(1)<<uint(len(text)) - 1
	return visible & within, tabs & within, within &^ printable
}

func markPrintablePortable(text []byte) (visible, tabs, unprintable Marks) {
	for at, b := range text[:min(MarksWidth, len(text))] {
		switch {
		case b == '\t':
			tabs |= 1 << at
		case b < ' ' || b > '~':
			unprintable |= 1 << at
		case b != ' ':
			visible |= 1 << at
		}
	}
	return visible, tabs, unprintable | tabs
}

// A Triple has the Marks of three bytes in the same run of text.
type Triple [3]Marks

// MarkThree marks each of three bytes in as much of text as room has Triples
// for. It returns the part of room that it filled.
func MarkThree(room []Triple, text []byte, wanted [3]byte) []Triple {
	room = room[:min(len(room), (len(text)+MarksWidth-1)/MarksWidth)]
	done := 0
	if len(text) >= MarksWidth && len(room) > 0 && accelerated() {
		done = min(len(room), len(text)/MarksWidth)
		markThreeKernel(room[:done], text, wanted[0], wanted[1], wanted[2])
	}
	for i := done; i < len(room); i++ {
		part := text[i*MarksWidth:]
		room[i] = Triple{Mark(part, wanted[0]), Mark(part, wanted[1]), Mark(part, wanted[2])}
	}
	return room
}

// PairedPrefix returns the size of a start of text in which neither a nor b
// stands between a pair of quotes. That need not be the longest such start.
func PairedPrefix(text []byte, quote, a, b byte) int {
	first := bytes.IndexByte(text, quote)
	if first < 0 {
		return len(text)
	}
	bulk := (len(text) - first) &^ (MarksWidth - 1)
	if bulk == 0 || !accelerated() {
		return first
	}
	return first + pairedPrefixKernel(text[first:][:bulk], quote, a, b)
}
