// Package block describes many lines at once, for the fast paths that do not cut them apart first.
package block

import (
	"bytes"
	"iter"

	"strbox/core/resource/limit"
	"strbox/core/text/vector"
)

// Lines is a block of whole lines. With more than four fields, the compiler would
// not keep it in registers, and each line that a search finds would pay for that.
type Lines struct {
	Text []byte
	// Terminator is the last byte of every line.
	Terminator byte
	// CRLF says that some lines may end in CR and LF.
	CRLF  bool
	Known Known
}

// Known is what need not be found out again about some lines. False says nothing.
type Known struct {
	// Valid says that the text is UTF-8.
	Valid bool
	// Single says that there is at most one line, which spares a search for its ends.
	Single bool
}

// From returns the lines from offset on, where one starts.
func (l Lines) From(offset int) Lines {
	l.Text = l.Text[offset:]
	return l
}

// Slice returns the lines from start to end, where lines start.
func (l Lines) Slice(start, end int) Lines {
	l.Text = l.Text[start:end]
	return l
}

// Count returns the number of lines.
func (l Lines) Count() int { return vector.Count(l.Text, l.Terminator) }

// Skip returns the size of the first count lines, or of all if there are fewer, and how many those are.
func (l Lines) Skip(count int) (size, skipped int) {
	const stride = 4 << 10
	for skipped < count && size < len(l.Text) {
		// No more than n lines can end in n bytes.
		end := l.EndOf(size + min(count-skipped, stride, len(l.Text)-size) - 1)
		skipped += l.Slice(size, end).Count()
		size = end
	}
	return size, skipped
}

// SizeLike returns that of as many first lines as some others have, which are about as long.
func (l Lines) SizeLike(others Lines) int {
	size := l.StartOf(min(len(others.Text), len(l.Text)))
	missing := others.Count() - l.Slice(0, size).Count()
	if missing < 0 {
		return l.Slice(0, size).SkipAllBut(-missing)
	}
	more, _ := l.From(size).Skip(missing)
	return size + more
}

// SkipAllBut returns the size of all lines but the last count.
func (l Lines) SkipAllBut(count int) (size int) {
	for size = len(l.Text); count > 0 && size > 0; count-- {
		size = l.StartOf(size - 1)
	}
	return size
}

// StartOf returns the offset of the line that holds the byte at offset.
func (l Lines) StartOf(offset int) int {
	if l.Known.Single {
		return 0
	}
	return vector.LastIndex(l.Text[:offset], l.Terminator) + 1
}

// EndOf returns the offset just after the line that holds the byte at offset.
func (l Lines) EndOf(offset int) int {
	if l.Known.Single {
		return len(l.Text)
	}
	return offset + bytes.IndexByte(l.Text[offset:], l.Terminator) + 1
}

// Terminators yields the offset of each, with room as its scratch space.
func (l Lines) Terminators(room *vector.Offsets) iter.Seq[int] {
	return func(yield func(int) bool) {
		base := 0
		if l.Known.Single {
			base = max(len(l.Text)-1, 0)
		}
		for ; base < len(l.Text); base += vector.OffsetsWidth {
			for _, offset := range room.Find(l.Text[base:], l.Terminator) {
				if !yield(base + int(offset)) {
					return
				}
			}
		}
	}
}

// AppendLine is vector.Append for text that is mostly as short as a line of prose.
func AppendLine(dst, text []byte) []byte {
	const half = 48
	if len(text) > 2*half || cap(text) < 2*half || cap(dst)-len(dst) < 2*half {
		return append(dst, text...)
	}
	from, to := (*[2 * half]byte)(text[:2*half]), (*[2 * half]byte)(dst[len(dst):cap(dst)])
	first, second := [half]byte(from[:half]), [half]byte(from[half:])
	*(*[half]byte)(to[:half]), *(*[half]byte)(to[half:]) = first, second
	return dst[:len(dst)+len(text)]
}

// Record returns the line from start to end without its line end.
func (l Lines) Record(start, end int) []byte {
	end--
	if l.CRLF && end > start && l.Text[end-1] == '\r' {
		end--
	}
	return l.Text[start:end]
}

// Room returns how much a fast path should write for the lines at most, before
// it declines. The simple path can hand its results on in parts.
func (l Lines) Room() limit.Bytes { return limit.Bytes(3*len(l.Text) + 4<<10) }
