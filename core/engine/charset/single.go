package charset

import (
	"cmp"
	"encoding/binary"
	"unicode/utf8"
)

// The fast paths for code pages of single bytes take eight bytes at a time, with no branch that depends on one of them.
// They stop before the first eight that need more care.

const beyondASCII = 0x8080808080808080

// A byteDecoder has, for each byte, its UTF-8 in the low half and the size of that above.
// A byte that it lacks has the size isLacked.
type byteDecoder [256]uint64

const isLacked = 1 << 8

// newByteDecoder returns nil unless a table has single bytes, of which the lower half are ASCII.
func newByteDecoder(short []char) *byteDecoder {
	d := new(byteDecoder)
	for b, c := range short {
		if len(short) > len(d) || b < utf8.RuneSelf && c != charOf(rune(b)) {
			return nil
		}
		d[b] = uint64(cmp.Or(c.size, isLacked))<<32 | uint64(binary.LittleEndian.Uint32(c.text[:]))
	}
	return d
}

// decode writes to dst, which has four bytes for each of src, and a further four.
func (d *byteDecoder) decode(dst, src []byte) (written, read int) {
	for ; read+8 <= len(src); read += 8 {
		eight, room := (*[8]byte)(src[read:]), (*[8*utf8.UTFMax + utf8.UTFMax]byte)(dst[written:])
		if all := binary.LittleEndian.Uint64(eight[:]); all&beyondASCII == 0 {
			binary.LittleEndian.PutUint64(room[:], all)
			written += 8
			continue
		}
		size := uint64(0)
		put := func(b byte) {
			entry := d[b]
			binary.LittleEndian.PutUint32(room[size&31:], uint32(entry))
			size += entry >> 32
		}
		put(eight[0])
		put(eight[1])
		put(eight[2])
		put(eight[3])
		put(eight[4])
		put(eight[5])
		put(eight[6])
		put(eight[7])
		if size >= isLacked {
			break
		}
		written += int(size)
	}
	return written, read
}

// A byteEncoder is indexed by two bytes of UTF-8, the earlier in the low half. For the later one it has
// the code to write in its low byte, and above that whether to write it. A pair that needs more care is unusual.
type byteEncoder [1 << 16]uint16

const (
	isWritten = 1 << 8
	unusual   = 0x10 << 8
)

// newByteEncoder takes the table of a code page that has a byteDecoder. It covers the characters of up to two bytes.
func newByteEncoder(table *encodeTable) *byteEncoder {
	e := new(byteEncoder)
	for pair := range e {
		earlier, later := byte(pair), byte(pair>>8)
		r, size := utf8.DecodeRune([]byte{earlier, later})
		switch c, found := table.getRune(r); {
		case size == 2 && found:
			e[pair] = isWritten | uint16(c)
		case earlier >= 0xC0:
			e[pair] = unusual
		case later < utf8.RuneSelf:
			e[pair] = isWritten | uint16(later)
		case later < 0xC2 || later > 0xDF:
			e[pair] = unusual
		}
	}
	return e
}

// encode writes to dst, which is eight bytes longer than text.
// It stops at a character boundary, and text starts at one.
func (e *byteEncoder) encode(dst, text []byte) (written, read int) {
	earlier := uint64(0)
	for ; read+8 <= len(text); read += 8 {
		all, room := binary.LittleEndian.Uint64(text[read:]), (*[16]byte)(dst[written:])
		if (all|earlier)&beyondASCII == 0 {
			binary.LittleEndian.PutUint64(room[:], all)
			written += 8
			continue
		}
		size := uint(0)
		put := func(pair uint64) {
			entry := uint(e[uint16(pair)])
			room[size&15] = byte(entry)
			size += entry >> 8
		}
		put(all<<8 | earlier)
		put(all)
		put(all >> 8)
		put(all >> 16)
		put(all >> 24)
		put(all >> 32)
		put(all >> 40)
		put(all >> 48)
		if size >= unusual>>8 {
			break
		}
		written, earlier = written+int(size), all>>56
	}
	if earlier >= 0xC0 {
		read--
	}
	return written, read
}
