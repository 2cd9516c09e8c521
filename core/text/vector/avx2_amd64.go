//go:build !purego

package vector

import "sync/atomic"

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
