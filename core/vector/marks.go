package vector

import (
	"bytes"
	"encoding/binary"
	"math/bits"
)

// MarksWidth is the number of bytes that Marks describe.
const MarksWidth = width

// Marks has a bit for each of a run of bytes, the first lowest.
type Marks uint32

// First returns the offset of the first marked byte.
func (m Marks) First() int { return bits.TrailingZeros32(uint32(m)) }

// NextMarks skips some bytes of text that are not b, and marks the b's among
// the next MarksWidth. There is a mark unless text has no b.
func NextMarks(text []byte, b byte) (skipped int, marks Marks) {
	if len(text) >= width && accelerated() {
		return nextMarksAVX2(text, b)
	}
	return nextMarksPortable(text, b)
}

func nextMarksPortable(text []byte, b byte) (skipped int, marks Marks) {
	if skipped = bytes.IndexByte(text, b); skipped < 0 {
		return len(text), 0
	}
	text = text[skipped:min(skipped+MarksWidth, len(text))]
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
	return skipped, marks
}

// LastIndex is bytes.LastIndexByte, but quick over long stretches without b.
func LastIndex(text []byte, b byte) int {
	const stride = 256
	for len(text) > stride && bytes.IndexByte(text[len(text)-stride:], b) < 0 {
		text = text[:len(text)-stride]
	}
	for ; len(text) >= 8; text = text[:len(text)-8] {
		if equal := equalBytes(binary.LittleEndian.Uint64(text[len(text)-8:]), b); equal != 0 {
			return len(text) - 1 - bits.LeadingZeros64(equal)/8
		}
	}
	return bytes.LastIndexByte(text, b)
}
