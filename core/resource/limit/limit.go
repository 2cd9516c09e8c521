// Package limit refuses results that are too large, before they are built.
package limit

import (
	"errors"
	"fmt"
	"slices"

	"strbox/core/resource/memory"
)

// ErrExceeded means that a result is, or would be, over the limit.
var ErrExceeded = errors.New("the result would be over the size limit")

// Bytes is the greatest size that a record or a result may have. The memory
// of the process can lower it, but is asked only when a size is large.
type Bytes int

// Allows reports whether size is within the limit.
func (b Bytes) Allows(size int) bool {
	return size <= int(b) && (size <= memory.AlwaysFits || size <= memory.LargestRecord())
}

// Check returns ErrExceeded if size is over the limit.
func (b Bytes) Check(size int) error {
	if !b.Allows(size) {
		return ErrExceeded
	}
	return nil
}

// Cap returns size, or the greatest size that is allowed if that is less.
func (b Bytes) Cap(size int) int {
	if b.Allows(size) {
		return size
	}
	return min(int(b), memory.LargestRecord())
}

// Less returns what remains of the limit after used bytes.
func (b Bytes) Less(used int) Bytes {
	if used > memory.AlwaysFits {
		b = min(b, Bytes(memory.LargestRecord()))
	}
	return b - Bytes(used)
}

// Grow returns buffer with room for extra bytes, and for twice that if it was
// empty. It is for text that gathers up to about the limit. Each step is
// fourfold, so little is copied, and the last one ends just past the limit.
func (b Bytes) Grow(buffer []byte, extra int) []byte {
	needed := len(buffer) + extra
	if needed <= cap(buffer) {
		return buffer
	}
	if needed < memory.Huge {
		return memory.Resize(buffer, max(2*needed, 4*len(buffer)))
	}
	largest := b.Cap(int(b))
	size := largest + largest/8 + memory.Huge
	for size/4 >= needed {
		size /= 4
	}
	if size < needed {
		size = needed + needed/4
	}
	return memory.Resize(buffer, size)
}

// Repeat appends count copies of piece, if they fit within the limit.
func (b Bytes) Repeat(dst, piece []byte, count int) ([]byte, error) {
	if count <= 0 || len(piece) == 0 {
		return dst, nil
	}
	if count > int(b) || len(piece) > 1 && count > int(b)/len(piece) || !b.Allows(count*len(piece)) {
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

// CheckFields returns an error unless the process has the memory to keep track of so many fields of one record.
func CheckFields(count int) error {
	const costOfField = 32 // a slice, and its share of the room in which the list grows
	if count > memory.AlwaysFits/costOfField && count > memory.LargestRecord()/costOfField {
		return fmt.Errorf("the record has more than %d fields, which is all that the memory of this process allows",
			memory.LargestRecord()/costOfField)
	}
	return nil
}

// ErrHeld means that more lines must wait in memory than the limit allows.
var ErrHeld = errors.New("too many lines must be held in memory")
