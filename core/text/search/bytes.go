package search

import (
	"bytes"

	"strbox/core/text/vector"
)

// A byteFinder finds exact bytes: it probes for three rare ones, then compares.
type byteFinder struct {
	needle []byte
	probe  vector.ByteProbe
}

func newByteFinder(needle []byte) *byteFinder {
	f := &byteFinder{needle: needle}
	if len(needle) > 1 {
		f.probe.Offsets = rarest(len(needle), func(offset int) int { return commonness(needle[offset]) })
		for k, offset := range f.probe.Offsets {
			f.probe.Bytes[k] = needle[offset]
		}
	}
	return f
}

func (f *byteFinder) find(text []byte, from int) (start, end int) {
	size := len(f.needle)
	switch {
	case size == 0:
		return from, from
	case size == 1:
		return found(from, bytes.IndexByte(text[from:], f.needle[0]), size)
	case size <= len(f.probe.Bytes):
		return found(from, f.probe.Index(text[from:]), size)
	}
	for at, compared := from, 0; ; at++ {
		skipped := f.probe.Index(text[at:])
		at += skipped
		if skipped < 0 || at+size > len(text) {
			return -1, -1
		}
		if bytes.Equal(text[at:at+size], f.needle) {
			return at, at + size
		}
		// After too many false hits, bytes.Index takes over to keep the time linear.
		compared += size
		if compared > 8*(at-from+size) {
			return found(at, bytes.Index(text[at:], f.needle), size)
		}
	}
}

func (f *byteFinder) findLast(text []byte, to int) (start, end int) {
	return found(0, bytes.LastIndex(text[:to], f.needle), len(f.needle))
}

// found turns the result of an Index function on text[from:] into the bounds of a match.
func found(from, index, size int) (start, end int) {
	if index < 0 {
		return -1, -1
	}
	return from + index, from + index + size
}

// An edgeFinder finds a literal at the start of the text, at its end, or as all of it.
type edgeFinder struct {
	needle []byte
	// byChar is nil if bytes are compared.
	byChar         *charFinder
	atStart, atEnd bool
}

func (f *edgeFinder) find(text []byte, from int) (start, end int) {
	size := -1
	switch {
	case f.byChar != nil:
		size = f.byChar.edge(text, !f.atStart)
	case f.atStart && bytes.HasPrefix(text, f.needle), !f.atStart && bytes.HasSuffix(text, f.needle):
		size = len(f.needle)
	}
	if !f.atStart {
		start = len(text) - size
	}
	if size < 0 || start < from || f.atEnd && start+size < len(text) {
		return -1, -1
	}
	return start, start + size
}
