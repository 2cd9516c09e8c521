package charset

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/core/text/chars"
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
	const slack = 8 // for the stores of decodeBasic
	dst = slices.Grow(dst, len(src)*3/2+slack)
	for {
		if e.unit == 2 {
			written, read := decodeBasic(dst[len(dst):cap(dst)], src[taken:], e.bigEndian)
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

// decodeBasic is the fast path for UTF-16. It takes four code units at a time,
// up to the first four with a surrogate, and does not branch on their sizes.
func decodeBasic(dst, src []byte, bigEndian bool) (written, read int) {
	const each = 0x0001000100010001
	for ; read+8 <= len(src); read += 8 {
		units := binary.LittleEndian.Uint64(src[read:])
		if bigEndian {
			units = units>>8&(0xFF*each) | units&(0xFF*each)<<8
		}
		if units&(0xFF80*each) == 0 {
			units = (units | units>>8) & 0x0000FFFF0000FFFF
			binary.LittleEndian.PutUint32(dst[written:], uint32(units|units>>16))
			written += 4
			continue
		}
		// Only for a surrogate does top become 0, and so borrow.
		if top := units>>11&(0x1F*each) ^ 0x1B*each; (top-each)&(0x8000*each) != 0 {
			break
		}
		for range 4 {
			unit := uint32(uint16(units))
			needsTwo, needsThree := (0x7F-unit)>>31, (0x7FF-unit)>>31
			two := 0x80C0 | unit>>6 | unit&0x3F<<8
			three := 0x8080E0 | unit>>12 | unit<<2&0x3F00 | unit&0x3F<<16
			binary.LittleEndian.PutUint32(dst[written:], unit^(unit^two)&-needsTwo^(two^three)&-needsThree)
			written += int(1 + needsTwo + needsThree)
			units >>= 16
		}
	}
	return written, read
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
