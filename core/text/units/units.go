// Package units measures and cuts text in bytes, code points, graphemes or terminal columns.
package units

import (
	"bytes"
	"math"

	"strbox/core/text/ansi"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A Unit is what lengths and positions count.
type Unit uint8

// The units, in the order of Names.
const (
	Bytes Unit = iota
	Chars
	Graphemes
	Columns
)

// Names returns the name of each Unit, in order.
func Names() []string { return []string{"bytes", "chars", "graphemes", "columns"} }

// End is a position past the end of any text, and still safe to add to another.
const End = math.MaxInt / 4

// A Ruler measures text. It sees text as items that no cut divides: bytes,
// characters or graphemes and, in Columns, terminal escape sequences too.
type Ruler struct {
	Unit Unit
	// Raw measures escape sequences as the characters that they are made of.
	Raw bool
	// Tabs, if not 0, is the distance between tab stops, in Columns. Len, Prefix
	// and Skip heed it. Next gives a tab no length, as it has none of its own.
	Tabs int
}

// TabLength returns the length of a tab that starts at a column. Tabs is not 0.
func (r Ruler) TabLength(column int) int { return r.Tabs - column%r.Tabs }

// FirstTab returns the offset of the first tab in text, or -1 if it has none or there are no tab stops.
func (r Ruler) FirstTab(text []byte) int {
	if r.Tabs == 0 {
		return -1
	}
	return bytes.IndexByte(text, '\t')
}

// LenAt returns the length of text that starts at a column.
func (r Ruler) LenAt(text []byte, column int) int {
	tab := r.FirstTab(text)
	if tab < 0 {
		return r.Len(text)
	}
	head := r.Len(text[:tab])
	return head + r.TabLength(column+head) + r.Len(text[tab+1:])
}

// Shift returns the farthest, up to most, that text can move to the right and keep its length.
func (r Ruler) Shift(text []byte, most int) int {
	if r.FirstTab(text) < 0 {
		return most
	}
	return most - most%r.Tabs
}

// Next returns the size in bytes and the length in units of the item that
// starts text, which is not empty.
func (r Ruler) Next(text []byte) (size, length int) {
	switch r.Unit {
	case Bytes:
		return 1, 1
	case Chars:
		_, size = chars.First(text)
		return size, 1
	case Graphemes:
		size, _ = firstGrapheme(text)
		return size, 1
	}
	if size = ansi.Length(text); size > 0 && !r.Raw {
		return size, 0
	}
	return firstGrapheme(text)
}

// Len returns the length of text.
func (r Ruler) Len(text []byte) int {
	switch r.Unit {
	case Bytes:
		return len(text)
	case Chars:
		return chars.Count(text)
	}
	_, length := r.Prefix(text, End)
	return length
}

// Prefix returns the size and the length of the longest start of text whose
// length is at most limit.
func (r Ruler) Prefix(text []byte, limit int) (size, length int) {
	limit = max(limit, 0)
	switch r.Unit {
	case Bytes:
		return min(limit, len(text)), min(limit, len(text))
	case Chars:
		size, length = vector.CharPrefix(text, limit)
		if length == limit {
			return size, length
		}
	}
	for size < len(text) {
		if r.Unit != Chars {
			runSize, runLength := plainRun(text[size:], limit-length, r.Unit == Columns)
			size += runSize
			length += runLength
			if size == len(text) {
				break
			}
		}
		itemSize, itemLength := r.Next(text[size:])
		if r.Tabs > 0 && text[size] == '\t' {
			itemLength = r.TabLength(length)
		}
		if length+itemLength > limit {
			break
		}
		size += itemSize
		length += itemLength
	}
	return size, length
}

// Skip returns the size of the shortest start of text whose length is at least
// count, or else len(text).
func (r Ruler) Skip(text []byte, count int) int {
	if count <= 0 {
		return 0
	}
	size, _ := r.Prefix(text, count-1)
	if size < len(text) {
		itemSize, _ := r.Next(text[size:])
		size += itemSize
	}
	return size
}

// Resolve turns a position that counts from the end into one from the start.
// It is still negative if it lies before the text.
func (r Ruler) Resolve(text []byte, position int) int {
	if position < 0 {
		return position + r.Len(text)
	}
	return position
}

// Item returns the bounds of the item that covers a position, if there is one.
func (r Ruler) Item(text []byte, position int) (start, end int, ok bool) {
	position = r.Resolve(text, position)
	start, _ = r.Prefix(text, position)
	if position < 0 || start == len(text) {
		return 0, 0, false
	}
	size, _ := r.Next(text[start:])
	return start, start + size, true
}

// Position returns the position of the item that holds the byte at offset.
func (r Ruler) Position(text []byte, offset int) int {
	if r.Unit == Bytes || r.Unit == Chars {
		return r.Len(text[:offset])
	}
	position := 0
	for at := 0; at < offset; {
		size, length := r.Next(text[at:])
		at += size
		if at <= offset {
			position += length
		}
	}
	return position
}
