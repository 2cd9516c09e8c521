//go:build !linux

package stream

// Only Linux can resize a pipe.
func widenPipes(...any) {}
