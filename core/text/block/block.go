// Package block describes many lines at once, for the fast paths that do not cut them apart first.
package block

import (
	"bytes"

	"strbox/core/text/limit"
	"strbox/core/text/vector"
)

// Lines is a block of whole lines.
type Lines struct {
	Text []byte
	// Terminator is the last byte of every line.
	Terminator byte
	// CRLF says that some lines may end in CR and LF.
	CRLF bool
}

// From returns the lines from offset on, where one starts.
func (l Lines) From(offset int) Lines {
	l.Text = l.Text[offset:]
	return l
}

// StartOf returns the offset of the line that holds the byte at offset, or the size of all lines for -1.
func (l Lines) StartOf(offset int) int {
	if offset < 0 {
		return len(l.Text)
	}
	return vector.LastIndex(l.Text[:offset], l.Terminator) + 1
}

// EndOf returns the offset just after the line that holds the byte at offset.
func (l Lines) EndOf(offset int) int {
	return offset + bytes.IndexByte(l.Text[offset:], l.Terminator) + 1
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
