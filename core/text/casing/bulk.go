package casing

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

const (
	// minBulkSize is the size of the shortest text for which a bulkMapper is quicker.
	minBulkSize = 32
	// chunkSize keeps all passes over a chunk in the first-level cache.
	chunkSize = 8 << 10
)

// A bulkMapper is the fast path for Upper, Lower and Fold in no language. It
// copies a chunk with its ASCII letters shifted, and patches the characters
// that start with a lead byte that may change: those of its main alphabet in
// vectors, then the others. The few that change their size or depend on context
// are spliced in last.
type bulkMapper struct {
	mapping   Mapping
	leads     *vector.Set
	alphabets vector.AlphabetMapper
	// pairs is indexed by pairIndex. It has what the first two bytes of a
	// character become, or 0 if patchOne must decide.
	pairs [1 << 12]uint16

	masks     [chunkSize / 64]uint64
	irregular []int
	patched   []byte
}

func newBulkMapper(mapping Mapping) *bulkMapper {
	b := &bulkMapper{mapping: mapping, leads: new(vector.Set)}
	b.alphabets.Rule = mapping.single
	for i := range b.pairs {
		b.pairs[i] = uint16(0xC0|i>>6) | uint16(0x80|i&0x3F)<<8
	}
	var room [3 * utf8.UTFMax]byte
	for r := range mapping.Changed() {
		if r < utf8.RuneSelf {
			continue
		}
		char := utf8.AppendRune(room[:0], r)
		pair := &b.pairs[pairIndex(binary.BigEndian.Uint16(char))]
		b.leads.Add(char[0])
		*pair = 0
		if len(char) == 2 && !mapping.needsContext(r) {
			// This takes in ß, whose SS has its size.
			if mapped := mapping.appendChar(room[:0], r); len(mapped) == 2 {
				*pair = binary.LittleEndian.Uint16(mapped)
			}
		}
	}
	return b
}

func (mapping Mapping) needsContext(r rune) bool { return r == capitalSigma && mapping == Lower }

// single returns what r maps to, if that is one character in any context.
func (mapping Mapping) single(r rune) (result rune, ok bool) {
	change := changeOf(r, mapping)
	return r + change, change < firstExpansion && !mapping.needsContext(r)
}

// pairIndex packs the low six bits of a lead byte and of the tail after it.
func pairIndex(pair uint16) uint32 { return uint32(pair)>>2&0xFC0 | uint32(pair)&0x3F }

func (b *bulkMapper) append(dst, text []byte) []byte {
	first, last, delta := b.mapping.asciiShift()
	for start, end := 0, 0; start < len(text); start = end {
		end = chars.BoundaryUpTo(text, start+chunkSize)
		chunk, base := text[start:end], len(dst)
		dst = slices.Grow(dst, len(chunk))[:base+len(chunk)]
		if ascii := vector.Shift(dst[base:], chunk, first, last, delta); ascii {
			continue
		}
		b.patch(dst[base:], chunk)
		if len(b.irregular) == 0 {
			continue
		}
		b.patched = append(b.patched[:0], dst[base:]...)
		dst = dst[:base]
		done := 0
		for _, at := range b.irregular {
			dst = append(dst, b.patched[done:at]...)
			var size int
			dst, size = Neutral.appendInContext(dst, text, start+at, b.mapping)
			done = at + size
		}
		dst = append(dst, b.patched[done:]...)
	}
	return dst
}

// patch maps the characters beyond ASCII that keep their size, and notes the rest in irregular.
func (b *bulkMapper) patch(out, chunk []byte) {
	b.irregular = b.irregular[:0]
	masks := b.leads.Mask(b.masks[:], chunk)
	b.alphabets.Patch(out, chunk, masks)
	for i, mask := range masks {
		for mask != 0 {
			if base := i * 64; base+64 < len(chunk) {
				mask = b.patchPairs((*[65]byte)(out[base:]), (*[65]byte)(chunk[base:]), mask)
				if mask == 0 {
					break
				}
			}
			b.patchOne(out, chunk, i*64+bits.TrailingZeros64(mask))
			mask &= mask - 1
		}
	}
}

// patchPairs maps the marked characters up to the first that is not in pairs,
// and returns the marks that remain. It makes no calls and checks no bounds.
func (b *bulkMapper) patchPairs(out, in *[65]byte, mask uint64) uint64 {
	for ; mask != 0; mask &= mask - 1 {
		at := bits.TrailingZeros64(mask) & 63
		pair := binary.BigEndian.Uint16(in[at:])
		mapped := b.pairs[pairIndex(pair)]
		if pair&0xC0 != 0x80 || mapped == 0 {
			break
		}
		binary.LittleEndian.PutUint16(out[at:], mapped)
	}
	return mask
}

func (b *bulkMapper) patchOne(out, chunk []byte, at int) {
	r, size := chars.First(chunk[at:])
	switch result, ok := b.mapping.single(r); {
	case result == r:
	case ok && utf8.RuneLen(result) == size:
		utf8.EncodeRune(out[at:], result)
	default:
		b.irregular = append(b.irregular, at)
	}
}
