//go:build !linux

package memory

import "math"

// Total returns the size of the machine's memory. Here it is not known.
func Total() int { return math.MaxInt }

func useLargePages([]byte) {}
