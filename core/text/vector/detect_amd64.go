//go:build !purego

package vector

import "sync/atomic"

// The instructions that a processor can have.
const (
	notAsked = 0
	noAVX2   = -1
	avx2     = 1
	// avx512 includes VBMI, and so leaves out the early processors that AVX-512 slows down.
	avx512 = 2
)

// support is what this processor has. CPUID traps in a virtual machine, so a run on short text never asks.
var support atomic.Int32

func accelerated() bool { return support.Load() >= avx2 || detect() }

func detect() bool {
	if support.Load() == notAsked {
		support.Store(askProcessor())
	}
	return support.Load() >= avx2
}

func askProcessor() int32
