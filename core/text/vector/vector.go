// Package vector holds the kernels that look at many bytes at once. Each runs
// on AVX2 or NEON where the processor has it, and on a portable twin elsewhere and
// under the build tag purego. Three also have a twin for AVX-512, which only a processor with that can test.
package vector

import "slices"

// width is the number of bytes in one AVX2 register, or in two of NEON.
const width = 32

// Shift copies src to dst and adds delta to each byte from first to last. It
// reports whether src is ASCII. dst is at least as long as src and does not overlap it.
func Shift(dst, src []byte, first, last, delta byte) (ascii bool) {
	dst = dst[:len(src)]
	if len(src) >= width && accelerated() {
		return shiftKernel(dst, src, first, last-first, delta)
	}
	return shiftPortable(dst, src, first, last, delta)
}

// AppendSwapped appends text with the byte to in place of each byte from.
func AppendSwapped(dst, text []byte, from, to byte) []byte {
	start := len(dst)
	dst = slices.Grow(dst, len(text))[:start+len(text)]
	Shift(dst[start:], text, from, from, to-from)
	return dst
}
