package block

import (
	"encoding/binary"

	"strbox/core/resource/limit"
)

// A Backlog keeps copies of lines, in order, each with its line end. The zero value is empty.
type Backlog struct {
	// Count is the number of lines, and Size their bytes, with one for each line end.
	Count, Size int
	// packed has, from offset first on, the size of each line and of its end, and then both.
	packed []byte
	first  int
}

// Push adds a line.
func (b *Backlog) Push(text []byte, end string) {
	if b.first > len(b.packed)/2 {
		b.packed, b.first = append(b.packed[:0], b.packed[b.first:]...), 0
	}
	b.packed = binary.AppendUvarint(b.packed, uint64(len(text))<<2|uint64(len(end)))
	b.packed = append(append(b.packed, text...), end...)
	b.Count++
	b.Size += len(text) + 1
}

// Check returns limit.ErrHeld if the lines take more than most bytes, without the last line end.
func (b *Backlog) Check(most limit.Bytes) error {
	if !most.Allows(b.Size - 1) {
		return limit.ErrHeld
	}
	return nil
}

// Pop takes the oldest line off. It is valid until the next Push.
func (b *Backlog) Pop() (text []byte, end string) {
	sizes, head := binary.Uvarint(b.packed[b.first:])
	start := b.first + head
	text = b.packed[start : start+int(sizes>>2)]
	b.first = start + len(text) + int(sizes&3)
	b.Count--
	b.Size -= len(text) + 1
	if sizes&3 == 2 {
		return text, "\r\n"
	}
	return text, string(b.packed[start+len(text) : b.first])
}

// Drain hands all lines to write.
func (b *Backlog) Drain(write func(text []byte, end string) error) error {
	for b.Count > 0 {
		if err := write(b.Pop()); err != nil {
			return err
		}
	}
	return nil
}

// Clear drops all lines.
func (b *Backlog) Clear() { *b = Backlog{packed: b.packed[:0]} }
