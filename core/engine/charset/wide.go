package charset

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// wide returns UTF-16 or UTF-32. The decoders of x/text would hide damage behind U+FFFD.
func wide(unit int, bigEndian bool) Encoding {
	name := "UTF-16"
	if unit == 4 {
		name = "UTF-32"
	}
	return Encoding{Name: name, unit: unit, bigEndian: bigEndian}
}

func (e *Encoding) codeUnit(src []byte) rune {
	if e.unit == 2 {
		unit := binary.LittleEndian.Uint16(src)
		if e.bigEndian {
			unit = bits.ReverseBytes16(unit)
		}
		return rune(unit)
	}
	if e.bigEndian {
		return rune(binary.BigEndian.Uint32(src))
	}
	return rune(binary.LittleEndian.Uint32(src))
}

func (e *Encoding) decodeWide(dst, src []byte) (extended []byte, taken int, err error) {
	dst = slices.Grow(dst, vector.DecodedRoom(len(src)))
	for {
		if e.unit == 2 {
			written, read := vector.DecodeUTF16(dst[len(dst):cap(dst)], src[taken:], e.bigEndian)
			dst = dst[:len(dst)+written]
			taken += read
		}
		size := e.unit
		if taken+size > len(src) {
			return dst, taken, nil
		}
		r := e.codeUnit(src[taken:])
		if e.unit == 2 && 0xD800 <= r && r < 0xDC00 {
			size = 4 // a surrogate pair
			if taken+size > len(src) {
				return dst, taken, nil
			}
			if pair := utf16.DecodeRune(r, e.codeUnit(src[taken+2:])); pair != utf8.RuneError {
				r = pair
			}
		}
		if !utf8.ValidRune(r) {
			return dst, taken, fmt.Errorf("the code unit %#x is no character of %s; the input is damaged, or in another encoding", uint32(r), e.Name)
		}
		dst = utf8.AppendRune(dst, r)
		taken += size
	}
}

func (e *Encoding) encodeWide(dst, text []byte) ([]byte, error) {
	var order binary.AppendByteOrder = binary.LittleEndian
	if e.bigEndian {
		order = binary.BigEndian
	}
	for len(text) > 0 {
		r, size := chars.First(text)
		switch {
		case chars.IsStray(r):
			return dst, e.cannotHold(text[:size])
		case e.unit == 4:
			dst = order.AppendUint32(dst, uint32(r))
		case r > 0xFFFF:
			high, low := utf16.EncodeRune(r)
			dst = order.AppendUint16(order.AppendUint16(dst, uint16(high)), uint16(low))
		default:
			dst = order.AppendUint16(dst, uint16(r))
		}
		text = text[size:]
	}
	return dst, nil
}
