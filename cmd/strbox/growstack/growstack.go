// Package growstack makes the stack of the main goroutine grow once, while it
// is still empty. Otherwise the initializers of the libraries grow it several
// times, and each copy faults in pages of stack and of the binary's frame tables.
//
// It imports nothing, so Go initializes it before those libraries.
package growstack

func init() { occupy(0) }

//go:noinline
func occupy(index int) byte {
	if index == 0 {
		return 0 // the frame is reserved on entry, and its pages stay untouched
	}
	var frame [24 << 10]byte
	frame[index] = 1
	return frame[index/2]
}
