package charset

import (
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/core/chars"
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
	dst = slices.Grow(dst, len(src)*3/2)
	for {
		if e.unit == 2 {
			dst, taken = decodeASCII16(dst, src, taken, e.bigEndian)
		}
		// After one character beyond ASCII, more are likely.
		for stop := taken + 32; taken < stop; taken += e.unit {
			if taken+e.unit > len(src) {
				return dst, taken, nil
			}
			r := e.codeUnit(src[taken:])
			if 0x80 <= r && r < 0x800 {
				dst = append(dst, 0xC0|byte(r>>6), 0x80|byte(r)&0x3F)
				continue
			}
			if e.unit == 2 && 0xD800 <= r && r < 0xDC00 {
				if taken+4 > len(src) {
					return dst, taken, nil
				}
				if pair := utf16.DecodeRune(r, e.codeUnit(src[taken+2:])); pair != utf8.RuneError {
					r, taken = pair, taken+2
				}
			}
			if !utf8.ValidRune(r) {
				return dst, taken, fmt.Errorf("the code unit %#x is no character of %s; the input is damaged, or in another encoding", uint32(r), e.Name)
			}
			dst = utf8.AppendRune(dst, r)
		}
	}
}

// decodeASCII16 takes four ASCII characters at a time, for as long as there are any.
func decodeASCII16(dst, src []byte, at int, bigEndian bool) ([]byte, int) {
	for ; at+8 <= len(src); at += 8 {
		units := binary.LittleEndian.Uint64(src[at:])
		if bigEndian {
			units = bits.RotateLeft64(units, -8)
		}
		if units&0xFF80FF80FF80FF80 != 0 {
			break
		}
		units = (units | units>>8) & 0x0000FFFF0000FFFF
		dst = binary.LittleEndian.AppendUint32(dst, uint32(units|units>>16))
	}
	return dst, at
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
