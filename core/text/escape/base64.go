package escape

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"slices"

	"strbox/core/resource/memory"
	"strbox/core/text/chars"
)

// base64Escaper returns AppendEncode of an encoding. On a long text it is twice as fast, since it looks up two digits at once.
func base64Escaper(encoding *base64.Encoding) func(dst, text []byte) []byte {
	const repaid = 4 << 10
	var pairs *[1 << 12]uint16
	return func(dst, text []byte) []byte {
		if pairs == nil && len(text) >= repaid {
			pairs = new([1 << 12]uint16)
			var digits [4]byte
			for i := range pairs {
				encoding.Encode(digits[:], []byte{byte(i >> 4), byte(i << 4), 0})
				pairs[i] = binary.LittleEndian.Uint16(digits[:])
			}
		}
		if pairs != nil {
			dst, text = appendByPairs(memory.Reserve(dst, encoding.EncodedLen(len(text))), text, pairs)
		}
		return encoding.AppendEncode(dst, text)
	}
}

// appendByPairs encodes all but the last few bytes, which it returns.
func appendByPairs(dst, text []byte, pairs *[1 << 12]uint16) (extended, rest []byte) {
	dst = slices.Grow(dst, len(text)/6*8)
	room, at := dst[:cap(dst)], len(dst)
	read := 0
	for ; read+8 <= len(text); read, at = read+6, at+8 {
		bits := binary.BigEndian.Uint64(text[read : read+8])
		digits := uint64(pairs[bits>>52]) | uint64(pairs[bits>>40&0xFFF])<<16 | uint64(pairs[bits>>28&0xFFF])<<32 | uint64(pairs[bits>>16&0xFFF])<<48
		binary.LittleEndian.PutUint64(room[at:at+8], digits)
	}
	return room[:at], text[read:]
}

// unescapeBase64 reads either alphabet, with or without padding. It passes over line ends.
func unescapeBase64(dst, text []byte) ([]byte, error) {
	decoded, err := base64.StdEncoding.AppendDecode(dst, text)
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
