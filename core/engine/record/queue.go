package record

import (
	"bytes"
	"math"
)

// A Queue holds the records of one input until they are due. The zero value is empty.
type Queue struct {
	blocks []Block
	// Count is the number of records, and Size what they would take as lines.
	Count, Size int
}

// Push adds a block, and then hands the oldest records to emit until only keep are left. It copies just those.
func (q *Queue) Push(f Framing, b Block, keep int, emit func(Block) error) error {
	_, count := f.Skip(b, math.MaxInt)
	q.blocks = append(q.blocks, b)
	q.Count += count
	q.Size += b.SizeAsLines()
	err := q.Release(f, keep, emit)
	if last := len(q.blocks) - 1; last >= 0 {
		q.blocks[last].Text = bytes.Clone(q.blocks[last].Text)
	}
	return err
}

// Release hands the oldest records to emit until only keep are left.
func (q *Queue) Release(f Framing, keep int, emit func(Block) error) error {
	for q.Count > keep {
		due := q.blocks[0]
		q.Size -= due.SizeAsLines()
		size, count := f.Skip(due, q.Count-keep)
		if size < len(due.Text) {
			due, q.blocks[0] = f.Cut(due, size)
			q.Size += q.blocks[0].SizeAsLines()
		} else {
			q.blocks[0] = Block{}
			q.blocks = q.blocks[1:]
		}
		q.Count -= count
		if err := emit(due); err != nil {
			return err
		}
	}
	return nil
}

// SizeAsLines counts one byte for each ending.
func (b Block) SizeAsLines() int {
	switch {
	case b.IsRecord:
		return len(b.Text) + 1
	case b.CRLF:
		return len(b.Text) - bytes.Count(b.Text, []byte("\r\n"))
	}
	return len(b.Text)
}
