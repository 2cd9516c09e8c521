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
			return dst, taken, fmt.Errorf("the code unit %#x is no character of %s; "+
				"the input is damaged, or in another encoding", uint32(r), e.Name)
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
	dst = slices.Grow(dst, len(text)*e.unit)
	for len(text) > 0 {
		if e.unit == 2 {
			written, read := encodeBasic(dst[len(dst):cap(dst)], text, e.bigEndian)
			dst = dst[:len(dst)+written]
			text = text[read:]
		}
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

// encodeBasic is the fast path for UTF-16. It stops at the first character that needs
// surrogates or is not UTF-8, and always before the last. dst is twice as long as text.
func encodeBasic(dst, text []byte, bigEndian bool) (written, read int) {
	const each = 0x0001000100010001
	for read+8 < len(text) {
		word := binary.LittleEndian.Uint64(text[read:])
		// units has up to four results, of which count are right.
		var units uint64
		var count int
		switch {
		case word&0x80 == 0:
			count = bits.TrailingZeros32(uint32(word)&0x80808080) / 8
			units = word&0xFFFF | word&0xFFFF0000<<16
			units = (units | units<<8) & (0xFF * each)
			read += count
		case word&0xC0E0 == 0x80C0 && word&0x1E != 0:
			overlong := ^(word&(0x1E*each) + 0x7F*each) & (0x80 * each)
			count = bits.TrailingZeros64(word&(0xC0E0*each)^0x80C0*each|overlong) / 16
			units = word&(0x1F*each)<<6 | word>>8&(0x3F*each)
			read += 2 * count
		default:
			units = word&0xF<<12 | word>>2&0xFC0 | word>>16&0x3F
			if word&0xC0C0F0 != 0x8080E0 || units < 0x800 || utf16.IsSurrogate(rune(units)) {
				return written, read
			}
			count = 1
			read += 3
		}
		if bigEndian {
			units = units>>8&(0xFF*each) | units&(0xFF*each)<<8
		}
		binary.LittleEndian.PutUint64(dst[written:], units)
		written += 2 * count
	}
	return written, read
}
