//go:build (amd64 || arm64) && !purego

package vector

const hasKernels = true

// text is a multiple of 64 bytes. cr and high are not zero if it has such bytes.
//
//go:noescape
func surveyKernel(text []byte, terminator byte) (count int, cr, high uint32)

// text is a multiple of 64 bytes. offsets has room for four more than are found.
//
//go:noescape
func offsetsKernel(offsets *uint16, text []byte, b byte) (found int)

// It reads up to 32 bytes past the end of text.
//
//go:noescape
func countValidKernel(text []byte, tables *utf8Tables) (count int, valid bool)

// These two need no test of accelerated: on amd64 they use SSE2, which every processor has.

//go:noescape
func markKernel(text *[MarksWidth]byte, b byte) Marks

//go:noescape
func markPrintableKernel(text *[MarksWidth]byte) (visible, tabs, printable Marks)

// The kernels below need 32 bytes or more, since their last load overlaps the one before.

//go:noescape
func shiftKernel(dst, src []byte, first, span, delta byte) (ascii bool)

//go:noescape
func indexSetKernel(text []byte, set *Set) int

// text has 64 bytes for each mask.
//
//go:noescape
func maskKernel(masks []uint64, text []byte, set *Set)

// text has 64 bytes for each Triple.
//
//go:noescape
func markThreeKernel(triples []Triple, text []byte, a, b, c byte)

// text is a multiple of 64 bytes.
//
//go:noescape
func pairedPrefixKernel(text []byte, quote, a, b byte) (size int)

// The probes read past starts by their greatest offset.

//go:noescape
func byteProbeKernel(starts []byte, probe *ByteProbe) int

//go:noescape
func setProbeKernel(starts []byte, probe *SetProbe) int

//go:noescape
func bucketProbeKernel(starts []byte, probe *BucketProbe) int

//go:noescape
func mapKernel(dst, src []byte, table *Table)

// marks is not empty. src and dst have 64 bytes for each, and one more.
//
//go:noescape
func patchAlphabetKernel(dst, src []byte, marks []uint64, table *alphabet, lead byte)

// It takes 32 bytes at a time, up to the first 32 with a surrogate.
//
//go:noescape
func decodeUTF16Kernel(dst, src []byte, shuffles *utf16Shuffles, bigEndian bool) (written, read int)
