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
	// KnowsCRLF says that a CR before the Terminator is no text, and LoneCR that one without LF ends a row too.
	KnowsCRLF, LoneCR bool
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
	// quotedEnds has the line ends within quotes.
	quotedEnds vector.Marks
	// closed has the closing quotes that nothing in the chunk shows to end their cell.
	closed vector.Marks
}

// loose marks the closing quotes of a chunk that text follows.
func (d Dialect) loose(c chunk, text []byte) (marks vector.Marks) {
	for closed := c.closed; closed != 0; closed &= closed - 1 {
		after := text[c.offset+closed.First()+1:]
		rest := bytes.TrimPrefix(after, []byte("\r"))
		switch hasCR := len(rest) < len(after); {
		case len(rest) == 0, rest[0] == d.Terminator && (!hasCR || d.KnowsCRLF):
		case hasCR, rest[0] != '"' && (rest[0] != d.Separator || d.Separator == NoSeparator):
			marks |= closed & -closed
		}
	}
	return marks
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
				if !yield(chunk{at, marks[1] & outside, marks[2] & outside, marks[2] &^ outside, closed}) {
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
