//go:build !purego

package vector

import "sync/atomic"

const hasKernels = true

// support is 0 until the processor has been asked, then 1 with AVX2 and -1
// without. CPUID traps in a virtual machine, so a run on short text never asks.
var support atomic.Int32

func accelerated() bool { return support.Load() > 0 || detect() }

func detect() bool {
	if support.Load() == 0 {
		answer := int32(-1)
		if hasAVX2() {
			answer = 1
		}
		support.Store(answer)
	}
	return support.Load() > 0
}

func hasAVX2() bool

// text is a multiple of 64 bytes. cr and high are not zero if it has such bytes.
//
//go:noescape
func surveyAVX2(text []byte, terminator byte) (count int, cr, high uint32)

// text is a multiple of 64 bytes. offsets has room for four more than are found.
//
//go:noescape
func offsetsAVX2(offsets *uint16, text []byte, b byte) (found int)

// It reads up to 32 bytes past the end of text.
//
//go:noescape
func countValidAVX2(text []byte, tables *utf8Tables) (count int, valid bool)

// SSE2 is part of every amd64, so this kernel needs no test before each call.
//
//go:noescape
func markSSE2(text *[MarksWidth]byte, b byte) Marks

//go:noescape
func markPrintableSSE2(text *[MarksWidth]byte) (visible, tabs, printable Marks)

// The kernels below need 32 bytes or more, since their last load overlaps the one before.

//go:noescape
func shiftAVX2(dst, src []byte, first, span, delta byte) (ascii bool)

//go:noescape
func indexSetAVX2(text []byte, set *Set) int

// text has 64 bytes for each mask.
//
//go:noescape
func maskAVX2(masks []uint64, text []byte, set *Set)

// text has 64 bytes for each Triple.
//
//go:noescape
func markThreeAVX2(triples []Triple, text []byte, a, b, c byte)

// text is a multiple of 64 bytes.
//
//go:noescape
func pairedPrefixAVX2(text []byte, quote, a, b byte) (size int)

// The probes read past starts by their greatest offset.

//go:noescape
func byteProbeAVX2(starts []byte, probe *ByteProbe) int

//go:noescape
func setProbeAVX2(starts []byte, probe *SetProbe) int

//go:noescape
func bucketProbeAVX2(starts []byte, probe *BucketProbe) int

//go:noescape
func mapAVX2(dst, src []byte, table *Table)
