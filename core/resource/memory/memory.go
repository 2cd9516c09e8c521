// Package memory sizes buffers so that a huge record is held as few times as possible.
package memory

import (
	"math"
	"runtime/debug"
	"sync"
)

// Huge is the size from which a buffer gets special care.
const Huge = 4 << 20

// Resize returns a copy of buffer with a greater capacity. Unlike slices.Grow it
// leaves the new part untouched, so that costs nothing until it is written.
func Resize(buffer []byte, capacity int) []byte {
	resized := make([]byte, 0, capacity)
	if capacity > 8*Huge {
		useLargePages(resized[:capacity])
		CollectEagerly()
	}
	resized = append(resized, buffer...)
	if len(buffer) > 4*Huge {
		Release()
	}
	return resized
}

// Reserve returns buffer with room for extra bytes. Where that is huge, it
// takes room to spare, since growing by steps would touch several copies.
func Reserve(buffer []byte, extra int) []byte {
	if extra < Huge || cap(buffer)-len(buffer) >= extra {
		return buffer
	}
	return Resize(buffer, len(buffer)+extra+extra/4)
}

// Release hands the buffers that are no longer in use back to the system.
func Release() { debug.FreeOSMemory() }

// CollectEagerly is for a run that holds much. By default, garbage may grow to the size of all that is live.
func CollectEagerly() { debug.SetGCPercent(10) }

// HoldForGood is for tables that stay until the end of the run, and may take over half of what a limit allows.
// The garbage collector would otherwise run without a pause, and in vain.
func HoldForGood() { raised.Do(raiseLimit) }

var raised sync.Once

func raiseLimit() {
	LargestRecord() // which sets it
	if limit := debug.SetMemoryLimit(-1); limit < math.MaxInt64/2 {
		debug.SetMemoryLimit(limit + limit*2/3)
	}
}
