//go:build !linux

package memory

import "math"

// Here the memory is not known.
func largestRecord(int) int { return math.MaxInt }

func useLargePages([]byte) {}
