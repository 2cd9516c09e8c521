// Package limit refuses results that are too large, before they are built.
package limit

import (
	"errors"
	"slices"

	"strbox/core/memory"
)

// ErrExceeded means that a result is, or would be, over the limit.
var ErrExceeded = errors.New("the result would be over the size limit")

// Bytes is the greatest size that a record or a result may have.
type Bytes int

// Check returns ErrExceeded if size is over the limit.
func (b Bytes) Check(size int) error {
	if size > int(b) {
		return ErrExceeded
	}
	return nil
}

// Less returns what remains of the limit after used bytes.
func (b Bytes) Less(used int) Bytes { return b - Bytes(used) }

// Grow returns buffer with room for extra bytes, and for twice that if it was
// empty. It is for text that gathers up to about the limit, and so grows in few
// steps, of which the last is long: little is copied, and none of it twice.
func (b Bytes) Grow(buffer []byte, extra int) []byte {
	needed := len(buffer) + extra
	if needed <= cap(buffer) {
		return buffer
	}
	size := max(2*needed, 4*len(buffer))
	if len(buffer) > 2*memory.Huge {
		size = max(size, 32*len(buffer))
	}
	if ceiling := int(b) + int(b)/8 + memory.Huge; size > ceiling/2 {
		size = max(ceiling, needed+needed/4)
	}
	return memory.Resize(buffer, size)
}

// Repeat appends count copies of piece, if they fit within the limit.
func (b Bytes) Repeat(dst, piece []byte, count int) ([]byte, error) {
	if count <= 0 || len(piece) == 0 {
		return dst, nil
	}
	if count > int(b) || len(piece) > 1 && count > int(b)/len(piece) {
		return dst, ErrExceeded
	}
	start, size := len(dst), count*len(piece)
	dst = slices.Grow(memory.Reserve(dst, size), size)[:start+size]
	copies := dst[start:]
	for done := copy(copies, piece); done < size; {
		done += copy(copies[done:], copies[:done])
	}
	return dst, nil
}
