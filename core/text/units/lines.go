package units

import (
	"encoding/binary"
	"math/bits"
	"strconv"

	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// A CharIndex finds the characters of many lines of valid UTF-8 at once. It serves one goroutine.
type CharIndex struct {
	leads *vector.Set
	// starts has the bytes that start a character.
	starts  vector.Bitmap
	offsets vector.Offsets
}

func (x *CharIndex) mark(lines block.Lines) bool {
	if !lines.Known.Valid || lines.CRLF {
		return false
	}
	if x.leads == nil {
		x.leads = new(vector.Set)
		x.leads.AddRange(0, 0x7F)
		x.leads.AddRange(0xC0, 0xFF)
	}
	x.starts = x.leads.Bitmap(x.starts, lines.Text)
	return true
}

// AppendLengths appends the number of characters of each line, with its terminator, or declines.
func (x *CharIndex) AppendLengths(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	if !x.mark(lines) {
		return dst, false
	}
	// inWords is the number of characters in so many words, and inLines that in the lines so far.
	words, inWords, inLines := 0, 0, 0
	for end := range lines.Terminators(&x.offsets) {
		for ; words < end/64; words++ {
			inWords += bits.OnesCount64(x.starts[words])
		}
		upToEnd := inWords + bits.OnesCount64(x.starts[words]&(1<<(end%64)-1))
		dst = appendNumber(dst, upToEnd-inLines, lines.Terminator)
		inLines = upToEnd + 1
	}
	return dst, true
}

// appendNumber writes one of up to three digits without a branch on how many it has.
func appendNumber(dst []byte, n int, terminator byte) []byte {
	if n >= 1000 || cap(dst)-len(dst) < 4 {
		return append(strconv.AppendInt(dst, int64(n), 10), terminator)
	}
	digits := uint32(n)/100 | uint32(n)/10%10<<8 | uint32(n)%10<<16
	zeros := bits.TrailingZeros32(digits|1<<16) / 8
	binary.LittleEndian.PutUint32(dst[len(dst):cap(dst)], (digits|0x303030|uint32(terminator)<<24)>>(8*zeros))
	return dst[:len(dst)+4-zeros]
}

// AppendPrefixes appends the first count characters of each line, with its terminator, or declines.
func (x *CharIndex) AppendPrefixes(dst []byte, lines block.Lines, count int) (extended []byte, ok bool) {
	if !x.mark(lines) {
		return dst, false
	}
	start := 0
	for end := range lines.Terminators(&x.offsets) {
		at, left := start, count
		window := x.starts.From(at)
		for bits.OnesCount64(window) <= left && at+64 < end {
			left -= bits.OnesCount64(window)
			at += 64
			window = x.starts.From(at)
		}
		cut := min(at+nthBit(window, left), end)
		dst = append(block.AppendLine(dst, lines.Text[start:cut]), lines.Terminator)
		start = end + 1
	}
	return dst, true
}

// nthBit returns the place of the set bit with an index from 0, or 64 if there is none.
func nthBit(word uint64, n int) int {
	const lowBits, highBits = 0x0101010101010101, 0x8080808080808080
	// firstPast returns the first byte of sums, which rise, that is greater than n.
	firstPast := func(sums uint64, n int) int {
		return bits.TrailingZeros64((sums+lowBits*uint64(0x7F-n))&highBits) / 8
	}
	if n >= bits.OnesCount64(word) {
		return 64
	}
	counts := word - word>>1&(0x55*lowBits)
	counts = counts&(0x33*lowBits) + counts>>2&(0x33*lowBits)
	sums := (counts + counts>>4) & (0x0F * lowBits) * lowBits
	place := 8 * firstPast(sums, n) & 63
	n -= int(sums << 8 >> place & 0xFF)
	// The same again, with each bit of that byte spread to a byte of its own.
	spread := (word>>place&0xFF*lowBits&0x8040201008040201 + 0x7F*lowBits) & highBits >> 7
	return place + firstPast(spread*lowBits, n)
}
