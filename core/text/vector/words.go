package vector

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf8"
)

// Masks for working on the eight bytes of a word at once.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

// ASCIIPrefix returns the length of the run of ASCII bytes that starts text.
func ASCIIPrefix(text []byte) int {
	rest := text
	for ; len(rest) >= 8; rest = rest[8:] {
		if high := binary.LittleEndian.Uint64(rest) & highBits; high != 0 {
			return len(text) - len(rest) + bits.TrailingZeros64(high)/8
		}
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

// charStarts has the top bit of each byte of word that is not a UTF-8 continuation byte.
func charStarts(word uint64) uint64 { return (^word | word<<1) & highBits }

// CharPrefix returns the size of the first count code points of text. It
// returns 0, 0 if they are not valid UTF-8. count is limit, unless text has fewer.
func CharPrefix(text []byte, limit int) (size, count int) {
	size = len(text)
	if limit < size {
		size = startOfChar(text, limit)
	}
	count, valid := CountValid(text[:size])
	if !valid {
		return 0, 0
	}
	return size, count
}

// startOfChar returns the offset of the character with the given index, taking
// text to be UTF-8, or else len(text).
func startOfChar(text []byte, index int) int {
	at := 0
	for ; at+8 <= len(text); at += 8 {
		// Each byte of sums has the number of starts up to and including it.
		sums := charStarts(binary.LittleEndian.Uint64(text[at:])) >> 7 * lowBits
		if total := int(sums >> 56); total <= index {
			index -= total
			continue
		}
		return at + bits.TrailingZeros64((sums+lowBits*uint64(0x7F-index))&highBits)/8
	}
	for ; at < len(text); at++ {
		if utf8.RuneStart(text[at]) {
			index--
			if index < 0 {
				break
			}
		}
	}
	return at
}

// equalBytes has the top bit of each byte of word that is b.
func equalBytes(word uint64, b byte) uint64 {
	word ^= lowBits * uint64(b)
	return ^(word&^highBits + ^uint64(highBits) | word) & highBits
}
