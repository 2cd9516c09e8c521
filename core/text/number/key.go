package number

import (
	"bytes"
	"encoding/binary"

	"strbox/core/text/chars"
)

// AppendKey appends bytes that order as the number in text does, exactly and at any size.
func AppendKey(dst, text []byte) ([]byte, error) {
	const negative, zero, positive = 0, 1, 2
	n, ok := scan(chars.WhiteSpace.Trim(text))
	if !ok {
		return dst, notNumber(text)
	}
	if n.base != 10 {
		n.whole = parseBig(n.whole, n.base).Append(nil, 10)
	}
	// The key is the sign, the place of the point after the first digit that is not 0, and the digits from there.
	whole, fraction := withoutLeadingZeros(n.whole), n.fraction
	point := len(whole) + n.exponent
	if len(whole) == 0 {
		fraction = withoutLeadingZeros(fraction)
		point -= len(n.fraction) - len(fraction)
	}
	if len(whole)+len(fraction) == 0 {
		return append(dst, zero), nil
	}
	start := len(dst)
	dst = binary.BigEndian.AppendUint64(append(dst, positive), uint64(point)^1<<63)
	dst = bytes.TrimRight(append(append(dst, whole...), fraction...), "0")
	if n.negative {
		dst = append(dst, 0) // inverted, this makes the shorter of two the greater
		for i := range dst[start:] {
			dst[start+i] ^= 0xFF
		}
		dst[start] = negative
	}
	return dst, nil
}
