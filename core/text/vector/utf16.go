package vector

import (
	"encoding/binary"
	"sync/atomic"
)

// DecodedRoom is the room that DecodeUTF16 needs for size bytes.
func DecodedRoom(size int) int { return size*3/2 + 16 }

// DecodeUTF16 converts the start of src to UTF-8. It takes four code units at a
// time, up to the first four with a surrogate. It may overwrite all the DecodedRoom of dst.
func DecodeUTF16(dst, src []byte, bigEndian bool) (written, read int) {
	const minKernelSize = 64
	dst = dst[:DecodedRoom(len(src))]
	if len(src) >= minKernelSize && accelerated() {
		written, read = decodeUTF16Kernel(dst, src, loadUTF16Shuffles(), bigEndian)
	}
	tailWritten, tailRead := decodeUTF16Portable(dst[written:], src[read:], bigEndian)
	return written + tailWritten, read + tailRead
}

// utf16Shuffles has the byte shuffles that close the gaps between characters.
type utf16Shuffles struct {
	// short is for eight characters that each start a slot of two bytes. The index has a bit for each that is ASCII.
	short [256][16]byte
	// long is for four characters that each end at the third byte of a slot of four.
	// The index has two bits for each, of which one is set for each byte that it lacks of three.
	long [256][16]byte
}

var sharedUTF16Shuffles atomic.Pointer[utf16Shuffles]

func loadUTF16Shuffles() *utf16Shuffles {
	if known := sharedUTF16Shuffles.Load(); known != nil {
		return known
	}
	shuffles := new(utf16Shuffles)
	for index := range 256 {
		short := shuffles.short[index][:0]
		for slot := range byte(8) {
			short = append(short, 2*slot)
			if index>>slot&1 == 0 {
				short = append(short, 2*slot+1)
			}
		}
		long := shuffles.long[index][:0]
		for slot := range byte(4) {
			lacked := byte(index>>(2*slot)&1 + index>>(2*slot+1)&1)
			for at := lacked; at < 3; at++ {
				long = append(long, 4*slot+at)
			}
		}
	}
	sharedUTF16Shuffles.Store(shuffles)
	return shuffles
}

// decodeUTF16Portable does not branch on the sizes of characters.
func decodeUTF16Portable(dst, src []byte, bigEndian bool) (written, read int) {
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
