package escape

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"slices"
	"sync"

	"strbox/core/resource/memory"
	"strbox/core/text/chars"
)

// base64Escaper returns AppendEncode of an encoding.
// On a long text it is twice as fast, since it looks up two digits at once.
func base64Escaper(encoding *base64.Encoding) func(dst, text []byte) []byte {
	const repaid = 4 << 10
	var pairs *[1 << 12]uint16
	return func(dst, text []byte) []byte {
		if pairs == nil && len(text) >= repaid {
			pairs = digitPairs(encoding)
		}
		if pairs != nil {
			dst, text = appendByPairs(memory.Reserve(dst, encoding.EncodedLen(len(text))), text, pairs)
		}
		return encoding.AppendEncode(dst, text)
	}
}

// digitPairs returns the two digits for each 12 bits, the first in the low byte.
func digitPairs(encoding *base64.Encoding) *[1 << 12]uint16 {
	pairs := new([1 << 12]uint16)
	var digits [4]byte
	for i := range pairs {
		encoding.Encode(digits[:], []byte{byte(i >> 4), byte(i << 4), 0})
		pairs[i] = binary.LittleEndian.Uint16(digits[:])
	}
	return pairs
}

// appendByPairs encodes all but the last few bytes, which it returns.
func appendByPairs(dst, text []byte, pairs *[1 << 12]uint16) (extended, rest []byte) {
	dst = slices.Grow(dst, len(text)/6*8)
	room, at := dst[:cap(dst)], len(dst)
	read := 0
	for ; read+8 <= len(text); read, at = read+6, at+8 {
		bits := binary.BigEndian.Uint64(text[read : read+8])
		digits := uint64(pairs[bits>>52]) | uint64(pairs[bits>>40&0xFFF])<<16 |
			uint64(pairs[bits>>28&0xFFF])<<32 | uint64(pairs[bits>>16&0xFFF])<<48
		binary.LittleEndian.PutUint64(room[at:at+8], digits)
	}
	return room[:at], text[read:]
}

// pairValues has the 12 bits of each two digits, the first in the low byte, with isPair added. Any other entry is 0.
var pairValues = sync.OnceValue(func() *[1 << 16]uint16 {
	values := new([1 << 16]uint16)
	for value, digits := range digitPairs(base64.StdEncoding) {
		values[digits] = isPair | uint16(value)
	}
	return values
})

const isPair = 1 << 12

// decodeByPairs decodes the start of text, as far as that is groups of four digits
// and the line ends between them, and returns the rest.
func decodeByPairs(dst, text []byte, values *[1 << 16]uint16) (extended, rest []byte) {
	dst = slices.Grow(dst, len(text)/4*3+1)
	room, at := dst[:cap(dst)], len(dst)
	read := 0
	for read+4 <= len(text) {
		digits := binary.LittleEndian.Uint32(text[read : read+4])
		first, second := uint32(values[uint16(digits)]), uint32(values[digits>>16])
		if first&second&isPair != 0 {
			binary.BigEndian.PutUint32(room[at:at+4], first<<20|(second^isPair)<<8)
			read, at = read+4, at+3
		} else if text[read] == '\n' || text[read] == '\r' {
			read++
		} else {
			break
		}
	}
	return room[:at], text[read:]
}

// unescapeBase64 reads either alphabet, with or without padding. It passes over line ends.
func unescapeBase64(dst, text []byte) ([]byte, error) {
	decoded, rest := dst, text
	if len(text) >= 64<<10 { // which repays the table
		decoded, rest = decodeByPairs(dst, text, pairValues())
	}
	decoded, err := base64.StdEncoding.AppendDecode(decoded, rest)
	if err == nil {
		return decoded, nil
	}
	padded, unpadded := base64.StdEncoding, base64.RawStdEncoding
	if bytes.ContainsAny(text, "-_") {
		padded, unpadded = base64.URLEncoding, base64.RawURLEncoding
	}
	encoding := unpadded
	if bytes.IndexByte(text, '=') >= 0 {
		encoding = padded
	}
	dst, err = encoding.AppendDecode(dst, text)
	if err != nil {
		return dst, fmt.Errorf("%s is not base64: %w", chars.Quote(text), err)
	}
	return dst, nil
}

// IsWrappedBase64 reports whether line is as long as PEM and MIME wrap base64, and has no padding.
func IsWrappedBase64(line []byte) bool {
	return (len(line) == 64 || len(line) == 76) && line[len(line)-1] != '='
}
