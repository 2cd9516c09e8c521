// Package vector holds the kernels that look at many bytes at once. Each runs
// on AVX2 where the processor has it, and on a portable twin elsewhere and
// under the build tag purego.
package vector

import "slices"

// width is the number of bytes in one AVX2 register.
const width = 32

// Facts is what one pass over a block tells about it.
type Facts struct {
	Terminators int
	CR          bool
	NonASCII    bool
}

// Survey counts the terminator bytes in text and tells which rare bytes it has.
func Survey(text []byte, terminator byte) Facts {
	if len(text) < 2*width || !accelerated() {
		return surveyPortable(text, terminator)
	}
	bulk := len(text) &^ (2*width - 1)
	count, cr, high := surveyAVX2(text[:bulk], terminator)
	tail := surveyPortable(text[bulk:], terminator)
	return Facts{tail.Terminators + count, tail.CR || cr != 0, tail.NonASCII || high != 0}
}

// Shift copies src to dst and adds delta to each byte from first to last.
// dst is at least as long as src and does not overlap it.
func Shift(dst, src []byte, first, last, delta byte) {
	dst = dst[:len(src)]
	if len(src) >= width && accelerated() {
		shiftAVX2(dst, src, first, last-first, delta)
		return
	}
	shiftPortable(dst, src, first, last, delta)
}

// AppendSwapped appends text with the byte to in place of each byte from.
func AppendSwapped(dst, text []byte, from, to byte) []byte {
	start := len(dst)
	dst = slices.Grow(dst, len(text))[:start+len(text)]
	Shift(dst[start:], text, from, from, to-from)
	return dst
}

// CountValid reports whether text is UTF-8 and, if so, its number of code points.
func CountValid(text []byte) (count int, valid bool) {
	// The kernel looks three bytes back from the start of its last load.
	if len(text) < width+3 || !accelerated() {
		return countValidPortable(text)
	}
	count, valid = countValidAVX2(text, &faultTables)
	end := text[len(text)-3:]
	cutOff := end[2] >= 0xC0 || end[1] >= 0xE0 || end[0] >= 0xF0
	return count, valid && !cutOff
}

// The ways in which two neighbouring bytes can break UTF-8, after the lookup
// method of Keiser and Lemire (2021). A pair is at fault when one bit is set in
// all three of its entries in faultTables.
const (
	tooShort = 1 << iota
	tooLong
	overlong3
	tooLarge
	surrogate
	overlong2
	badAfterF // F0 8x is overlong, and F5 8x and up are too large
	twoTails

	anyLow  = tooShort | tooLong | twoTails
	pastF4  = anyLow | tooLarge | badAfterF
	anyTail = tooLong | overlong2 | twoTails
)

var faultTables = [3][16]byte{
	{ // by the high half of the first byte
		tooLong, tooLong, tooLong, tooLong, tooLong, tooLong, tooLong, tooLong,
		twoTails, twoTails, twoTails, twoTails,
		tooShort | overlong2, tooShort, tooShort | overlong3 | surrogate, tooShort | tooLarge | badAfterF,
	},
	{ // by the low half of the first byte
		anyLow | overlong2 | overlong3 | badAfterF, anyLow | overlong2, anyLow, anyLow,
		anyLow | tooLarge, pastF4, pastF4, pastF4,
		pastF4, pastF4, pastF4, pastF4, pastF4, pastF4 | surrogate, pastF4, pastF4,
	},
	{ // by the high half of the second byte
		tooShort, tooShort, tooShort, tooShort, tooShort, tooShort, tooShort, tooShort,
		anyTail | overlong3 | badAfterF, anyTail | overlong3 | tooLarge,
		anyTail | surrogate | tooLarge, anyTail | surrogate | tooLarge,
		tooShort, tooShort, tooShort, tooShort,
	},
}
