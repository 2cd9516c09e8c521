// Package join puts a separator between pieces of text.
package join

import (
	"bytes"

	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/jsontext"
	"strbox/core/text/vector"
)

// A Joiner joins pieces. It serves one goroutine.
type Joiner struct {
	Separator []byte
	// NoEmpty skips empty pieces.
	NoEmpty bool
	Limit   limit.Bytes

	// group holds count pieces, joined, after its first start bytes.
	group        []byte
	start, count int
	element      []byte
}

func (j *Joiner) add(piece []byte) error {
	if len(piece) == 0 && j.NoEmpty {
		return nil
	}
	var separator []byte
	if j.count > 0 {
		separator = j.Separator
	}
	if err := j.Limit.Check(len(j.group) - j.start + len(separator) + len(piece)); err != nil {
		return err
	}
	j.group = j.Limit.Grow(j.group, len(separator)+len(piece))
	j.group = append(j.group, separator...)
	j.group = append(j.group, piece...)
	j.count++
	return nil
}

// Add puts a piece in the current group, and hands that to emit once it has size pieces.
func (j *Joiner) Add(piece []byte, size int, emit func(group []byte) error) error {
	if err := j.add(piece); err != nil || j.count < size {
		return err
	}
	return j.Flush(emit)
}

// Flush hands the current group to emit, unless it has no pieces.
func (j *Joiner) Flush(emit func(group []byte) error) error {
	if j.count == 0 {
		return nil
	}
	group := j.group
	j.group = group[:0]
	j.count = 0
	return emit(group)
}

// AppendArray appends the elements of a JSON array, joined.
func (j *Joiner) AppendArray(dst, array []byte) ([]byte, error) {
	j.group = dst
	j.start = len(dst)
	j.count = 0
	err := jsontext.EachElement(array, &j.element, j.add)
	dst = j.group
	j.group = nil
	return dst, err
}

// AppendLines appends lines with the separator in place of each terminator, if that is a simple swap.
func (j *Joiner) AppendLines(dst []byte, lines block.Lines) (extended []byte, ok bool) {
	text, terminator := lines.Text, lines.Terminator
	if len(j.Separator) != 1 || lines.CRLF {
		return dst, false
	}
	if j.NoEmpty && (text[0] == terminator || bytes.Contains(text, []byte{terminator, terminator})) {
		return dst, false
	}
	return vector.AppendSwapped(dst, text, terminator, j.Separator[0]), true
}
