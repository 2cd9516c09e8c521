package casing

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"unicode/utf8"

	"strbox/core/chars"
	"strbox/core/vector"
)

const (
	// bulkWorthwhile is the length from which text repays a bulkMapper.
	bulkWorthwhile = 32
	// chunkSize keeps all passes over a chunk in the first-level cache.
	chunkSize = 8 << 10
)

// A bulkMapper is the fast path for Upper, Lower and Fold in no language. It
// copies a chunk with its ASCII letters shifted, and patches the characters
// that start with a lead byte that may change. The few that change their size
// or depend on context are spliced in last.
type bulkMapper struct {
	mapping Mapping
	leads   *vector.Set
	// pairs has the two bytes that each two-byte character maps to, or 0 if it
	// is irregular. It is indexed by code point.
	pairs [0x800]uint16

	masks     [chunkSize / 64]uint64
	irregular []int
	patched   []byte
}

func newBulkMapper(mapping Mapping) *bulkMapper {
	b := &bulkMapper{mapping: mapping, leads: new(vector.Set)}
	for r := rune(utf8.RuneSelf); r < rune(len(b.pairs)); r++ {
		b.pairs[r] = uint16(0xC0|r>>6) | uint16(0x80|r&0x3F)<<8
	}
	var room [3 * utf8.UTFMax]byte
	for r := range mapping.Changed() {
		if r >= utf8.RuneSelf {
			b.leads.Add(utf8.AppendRune(room[:0], r)[0])
		}
		if r < rune(len(b.pairs)) {
			b.pairs[r] = 0
			if mapped := mapping.appendChar(room[:0], r); len(mapped) == 2 && r != capitalSigma {
				b.pairs[r] = binary.LittleEndian.Uint16(mapped)
			}
		}
	}
	return b
}

func (b *bulkMapper) append(dst, text []byte) []byte {
	first, last, delta := b.mapping.asciiShift()
	for start, end := 0, 0; start < len(text); start = end {
		for end = min(start+chunkSize, len(text)); !chars.IsBoundary(text, end); {
			end--
		}
		chunk, base := text[start:end], len(dst)
		dst = slices.Grow(dst, len(chunk))[:base+len(chunk)]
		vector.Shift(dst[base:], chunk, first, last, delta)
		if b.patch(dst[base:], chunk); len(b.irregular) == 0 {
			continue
		}
		b.patched, dst = append(b.patched[:0], dst[base:]...), dst[:base]
		done := 0
		for _, at := range b.irregular {
			var size int
			dst, size = Neutral.appendInContext(append(dst, b.patched[done:at]...), text, start+at, b.mapping)
			done = at + size
		}
		dst = append(dst, b.patched[done:]...)
	}
	return dst
}

// patch maps the characters beyond ASCII that keep their size, and notes the rest in irregular.
func (b *bulkMapper) patch(out, chunk []byte) {
	b.irregular = b.irregular[:0]
	for i, mask := range b.leads.Mask(b.masks[:], chunk) {
		for mask != 0 {
			if base := i * 64; base+64 < len(chunk) {
				if mask = b.patchPairs((*[65]byte)(out[base:]), (*[65]byte)(chunk[base:]), mask); mask == 0 {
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
		pair := uint32(binary.BigEndian.Uint16(in[at:]))
		mapped := b.pairs[pair>>2&0x7C0|pair&0x3F]
		if pair&0xE0C0 != 0xC080 || mapped == 0 {
			break
		}
		binary.LittleEndian.PutUint16(out[at:], mapped)
	}
	return mask
}

func (b *bulkMapper) patchOne(out, chunk []byte, at int) {
	r, size := chars.First(chunk[at:])
	switch change := changeOf(r, b.mapping); {
	case change == 0:
	case change < firstExpansion && utf8.RuneLen(r+change) == size && r != capitalSigma:
		utf8.EncodeRune(out[at:], r+change)
	default:
		b.irregular = append(b.irregular, at)
	}
}
