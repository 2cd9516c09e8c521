//go:build !purego

package vector

import "sync/atomic"

// support is 0 until the processor has been asked, then 1 with AVX2 and -1
// without. CPUID traps in a virtual machine, so a run on short text never asks.
var support atomic.Int32

func accelerated() bool {
	known := support.Load()
	return known > 0 || known == 0 && detect()
}

func detect() bool {
	if hasAVX2() {
		support.Store(1)
		return true
	}
	support.Store(-1)
	return false
}

func hasAVX2() bool

// text is a multiple of 64 bytes. cr and high are not zero if it has such bytes.
//
//go:noescape
func surveyAVX2(text []byte, terminator byte) (count int, cr, high uint32)

// The kernels below need 32 bytes or more, since their last load overlaps the one before.

//go:noescape
func shiftAVX2(dst, src []byte, first, span, delta byte)

//go:noescape
func countValidAVX2(text []byte, tables *[3][16]byte) (count int, valid bool)

//go:noescape
func indexSetAVX2(text []byte, set *Set) int

//go:noescape
func nextMarksAVX2(text []byte, b byte) (skipped int, marks Marks)

// text has 64 bytes for each mask.
//
//go:noescape
func maskAVX2(masks []uint64, text []byte, set *Set)

// The probes read past starts by their greatest offset.

//go:noescape
func byteProbeAVX2(starts []byte, probe *ByteProbe) int

//go:noescape
func setProbeAVX2(starts []byte, probe *SetProbe) int
