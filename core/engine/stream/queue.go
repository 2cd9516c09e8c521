package stream

import (
	"encoding/binary"

	"strbox/core/resource/limit"
)

// A Queue holds records for a step that writes their results later, each with the
// ending that its record had. It takes little more room than they did as lines.
type Queue struct {
	// Each record follows one number with its size and, in the low bits, its ending.
	// The full chunks come before held, and the oldest record is at start in the first of them all.
	full  [][]byte
	held  []byte
	start int
	count int
	// size is what the records would take as lines.
	size int
}

const (
	endingMask = 1<<3 - 1
	unendedBit = 1 << 3
	sizeShift  = 4
)

// Len returns the number of records.
func (q *Queue) Len() int { return q.count }

// Push holds the current record of out.
func (q *Queue) Push(out *Output, record []byte) error {
	tag := uint64(out.ending)
	if out.unended {
		tag |= unendedBit
		out.unended = false // that now concerns the results of this record alone
	}
	return q.add(record, tag, out.limit)
}

// Pop runs each on the oldest record, as if that were the current one.
func (q *Queue) Pop(out *Output, each EachFunc) error {
	if len(out.text) > out.capacity {
		if err := out.drain(); err != nil {
			return err
		}
	}
	record, tag := q.next()
	out.ending = Ending(tag & endingMask)
	out.unended = tag&unendedBit != 0
	err := out.writeEach(each, record)
	out.unended = false
	return err
}

// Add is Push for a step that writes nothing for the record.
func (q *Queue) Add(record []byte, most limit.Bytes) error { return q.add(record, 0, most) }

// Take removes the oldest record. It is valid until the next is added.
func (q *Queue) Take() []byte {
	record, _ := q.next()
	return record
}

func (q *Queue) add(record []byte, tag uint64, most limit.Bytes) error {
	if !most.Allows(q.size + len(record)) {
		return ErrLongInput
	}
	if len(q.full) == 0 && q.start > len(q.held)/2 {
		q.held = append(q.held[:0], q.held[q.start:]...)
		q.start = 0
	}
	if needed := binary.MaxVarintLen64 + len(record); needed > cap(q.held)-len(q.held) {
		q.grow(needed, most)
	}
	q.held = binary.AppendUvarint(q.held, uint64(len(record))<<sizeShift|tag)
	q.held = append(q.held, record...)
	q.count++
	q.size += len(record) + 1
	return nil
}

// grow makes room in held. A long queue gets a new chunk, since a copy would take twice the memory.
func (q *Queue) grow(needed int, most limit.Bytes) {
	const chunkSize = 256 << 10
	if len(q.held) < chunkSize/2 {
		q.held = most.Grow(q.held, needed)
		return
	}
	q.full = append(q.full, q.held)
	q.held = make([]byte, 0, max(chunkSize, needed))
}

func (q *Queue) next() (record []byte, tag uint64) {
	chunk := q.held
	if len(q.full) > 0 {
		chunk = q.full[0]
	}
	tag, size := binary.Uvarint(chunk[q.start:])
	record = chunk[q.start+size:][:tag>>sizeShift]
	q.start += size + len(record)
	if len(q.full) > 0 && q.start == len(chunk) {
		q.full[0] = nil
		q.full = q.full[1:]
		q.start = 0
	}
	q.count--
	q.size -= len(record) + 1
	return record, tag
}
