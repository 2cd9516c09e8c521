package csv

import (
	"bytes"
	"iter"
	"math/bits"

	"strbox/core/text/vector"
)

// A Dialect says how a text is cut into rows and cells. Every text that its methods get starts where a row does.
type Dialect struct {
	Separator, Terminator byte
	// LoneCR says that a CR without LF ends a row too.
	LoneCR bool
}

// A Progress is how far a text has been scanned without finding the end of a row.
type Progress struct {
	offset int
	state  quoting
}

// A chunk is 64 bytes of a text, with those that end a cell or a row.
type chunk struct {
	offset              int
	separators, rowEnds vector.Marks
	// closed has the closing quotes that nothing in the chunk shows to end their cell.
	closed vector.Marks
}

// indexLoose returns the offset of the first closing quote of the chunk that text follows, or -1.
func (d Dialect) indexLoose(c chunk, text []byte) int {
	for closed := c.closed; closed != 0; closed &= closed - 1 {
		at := c.offset + closed.First()
		rest := bytes.TrimPrefix(text[at+1:], []byte("\r"))
		switch hasCR := len(rest) < len(text)-at-1; {
		case len(rest) == 0, rest[0] == d.Terminator && (!hasCR || d.Terminator == '\n'):
		case hasCR, rest[0] != '"' && (rest[0] != d.Separator || d.Separator == NoSeparator):
			return at
		}
	}
	return -1
}

// IndexLoose returns an offset in the first row with a cell that IsLoose, or -1.
func (d Dialect) IndexLoose(text []byte) int {
	if bytes.IndexByte(text, '"') < 0 {
		return -1
	}
	var room [64]vector.Triple
	for c := range d.chunks(text, new(Progress), room[:]) {
		if at := d.indexLoose(c, text); at >= 0 {
			return at
		}
	}
	return -1
}

// chunks scans text from progress on, and moves progress past each chunk that more text cannot change.
func (d Dialect) chunks(text []byte, progress *Progress, room []vector.Triple) iter.Seq[chunk] {
	return func(yield func(chunk) bool) {
		state := progress.state
		for at := progress.offset; at < len(text); {
			for _, marks := range vector.MarkThree(room, text[at:], [3]byte{'"', d.Separator, d.Terminator}) {
				if d.LoneCR {
					marks[2] |= loneCRs(text[at:], marks[2])
				}
				if d.Separator == NoSeparator {
					marks[1] = 0
				}
				wasInside := state.inside & 1
				outside := ^state.next(marks[0], marks[1]|marks[2])
				closed := outside & (^outside<<1 | wasInside) &^ ((marks[0] | marks[1] | marks[2]) >> 1)
				if !yield(chunk{at, marks[1] & outside, marks[2] & outside, closed}) {
					return
				}
				at += vector.MarksWidth
				if at < len(text) {
					*progress = Progress{at, state}
				}
			}
		}
	}
}

func loneCRs(text []byte, newlines vector.Marks) vector.Marks {
	beforeNewline := newlines >> 1
	if len(text) > vector.MarksWidth && text[vector.MarksWidth] == '\n' {
		beforeNewline |= 1 << (vector.MarksWidth - 1)
	}
	return vector.Mark(text, '\r') &^ beforeNewline
}

// WholeRows returns the size of the part of text that ends with its last whole row.
// If that is 0, the same progress lets a call with more text go on from here.
func (d Dialect) WholeRows(text []byte, progress *Progress) (size int) {
	var room [64]vector.Triple
	for c := range d.chunks(text, progress, room[:]) {
		if c.rowEnds != 0 {
			size = c.offset + bits.Len64(uint64(c.rowEnds))
		}
	}
	if size > 0 {
		*progress = Progress{}
	}
	return size
}

// FirstRow returns the size of the first row with its line end, or 0 if that has not ended.
func (d Dialect) FirstRow(text []byte) int {
	var room [2]vector.Triple
	for c := range d.chunks(text, new(Progress), room[:]) {
		if c.rowEnds != 0 {
			return c.offset + c.rowEnds.First() + 1
		}
	}
	return 0
}

// EachRow calls visit with the bounds of each whole row, its line end included, until that fails.
func (d Dialect) EachRow(text []byte, visit func(start, end int) error) error {
	var room [64]vector.Triple
	start := 0
	for c := range d.chunks(text, new(Progress), room[:]) {
		for ends := c.rowEnds; ends != 0; ends &= ends - 1 {
			end := c.offset + ends.First() + 1
			if err := visit(start, end); err != nil {
				return err
			}
			start = end
		}
	}
	return nil
}

// IndexRagged returns the offset of the first whole row that is not empty and has another number of cells, or -1.
func (d Dialect) IndexRagged(text []byte, cells int) int {
	var room [64]vector.Triple
	start, count := 0, 1
	for c := range d.chunks(text, new(Progress), room[:]) {
		separators := uint64(c.separators)
		for ends := uint64(c.rowEnds); ends != 0; ends &= ends - 1 {
			inRow := ends ^ (ends - 1)
			end := c.offset + bits.Len64(inRow)
			count += bits.OnesCount64(separators & inRow)
			if count != cells && !IsEmptyRow(bytes.TrimSuffix(text[start:end], []byte{d.Terminator}), d.Separator) {
				return start
			}
			separators &^= inRow
			start, count = end, 1
		}
		count += bits.OnesCount64(separators)
	}
	return -1
}
