package vector

// CountValid reports whether text is UTF-8 and, if so, its number of code points.
func CountValid(text []byte) (count int, valid bool) {
	if cap(text) < 2*width || !accelerated() {
		return countValidPortable(text)
	}
	// The kernel reads past the end. Where the capacity is too small for that,
	// it stops early, at the start of a character if the text is valid.
	bulk := min(len(text), cap(text)-width)
	if bulk == len(text) {
		return countValidKernel(text, &kernelTables)
	}
	bulk = backToChar(text, bulk)
	count, valid = countValidKernel(text[:bulk], &kernelTables)
	tailCount, tailValid := countValidPortable(text[bulk:])
	return count + tailCount, valid && tailValid
}

// The ways in which two neighbouring bytes can break UTF-8, after the lookup
// method of Keiser and Lemire (2021). A pair is at fault when one bit is set in
// all three of its entries in the tables.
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

// utf8Tables is the constants of the kernels. The words repeat one byte, for AVX2.
type utf8Tables struct {
	faults [3][16]byte
	// Less these, a lead byte keeps its top bit if a second, or a third, tail is due.
	belowE0, belowF0          uint32
	lastTail, topBit, lowHalf uint32
	// keep is 32 bytes of ones, and then 32 of zeros.
	keep [8]uint64
}

const ones = ^uint64(0)

var kernelTables = utf8Tables{
	belowE0: 0x60606060, belowF0: 0x70707070, lastTail: 0xBFBFBFBF, topBit: 0x80808080, lowHalf: 0x0F0F0F0F,
	keep: [8]uint64{ones, ones, ones, ones},
	faults: [3][16]byte{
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
	},
}
