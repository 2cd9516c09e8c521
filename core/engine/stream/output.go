package stream

import (
	"errors"

	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/vector"
)

// drainSize is how much output gathers before it moves on, within a block.
const drainSize = 512 << 10

// errOverflow means that a worker's block gives too much output to hold until its turn.
var errOverflow = errors.New("too much output for one batch")

// An Output gathers the results of one step.
type Output struct {
	batch
	// ending is for the results of the current record, which start at recordStart.
	ending      Ending
	recordStart int
	// usual is the ending for results that have no line end of their own to keep.
	usual Ending
	// unended says that the current record lacks the line end that its last result would keep.
	unended   bool
	separator []byte
	limit     limit.Bytes
	// capacity is the size at which the results drain to next, or overflow if that is nil.
	capacity int
	next     sink
	runner   *runner
}

// A batch is results, each with its ending or with the separator of their step.
type batch struct {
	text []byte
	// last is the ending that is due after the last result, if there is any.
	last Ending
	any  bool
}

// Write adds one result.
func (o *Output) Write(result []byte) error {
	if !o.limit.Allows(len(result)) {
		return limit.ErrExceeded
	}
	if len(o.text)-o.recordStart > o.capacity {
		if err := o.drain(); err != nil {
			return err
		}
	}
	if len(result) > memory.Huge {
		o.reserve(len(result))
	}
	o.text = vector.Append(o.text, result)
	o.end()
	return nil
}

// WriteMapped adds the result that function gives for a record.
func (o *Output) WriteMapped(function MapFunc, record []byte) error {
	if len(o.text)-o.recordStart > o.capacity {
		if err := o.drain(); err != nil {
			return err
		}
	}
	o.reserve(len(record))
	text, err := function(o.text, record)
	if err != nil {
		return err
	}
	return o.take(text)
}

// writeEach runs each on the current record. After an error, nothing of that is in the output.
func (o *Output) writeEach(each EachFunc, record []byte) error {
	last, hadAny := o.last, o.any
	o.recordStart = len(o.text)
	if o.unended {
		o.ending = o.usual
	}
	err := each(o, record)
	if err != nil && err != ErrDone {
		o.batch = batch{o.text[:o.recordStart], last, hadAny && o.recordStart > 0}
	} else if o.unended && len(o.text) > o.recordStart {
		o.dropLastEnding()
	}
	return err
}

// Since returns the results of the current record, as far as they have not moved on.
func (o *Output) Since(size int) []byte { return o.text[min(size, len(o.text)):] }

// Size returns that of the results which have not moved on.
func (o *Output) Size() int { return len(o.text) }

// take adds the result that a function has appended to the text.
func (o *Output) take(text []byte) error {
	if !o.limit.Allows(len(text) - len(o.text)) {
		return limit.ErrExceeded
	}
	o.text = text
	o.end()
	return nil
}

// end closes the result that stands at the end of the text.
func (o *Output) end() {
	switch {
	case o.separator != nil:
		o.text = append(o.text, o.separator...)
	case o.ending == LF:
		o.text = append(o.text, '\n')
	default:
		o.text = append(o.text, endingText[o.ending]...)
	}
	o.last = o.ending
	o.any = true
}

// dropLastEnding takes the ending off the last result.
func (o *Output) dropLastEnding() {
	if o.separator == nil {
		o.text = o.text[:len(o.text)-len(endingText[o.last])]
	}
	o.last = NoEnding
}

// reserve takes address space for any likely results of so much input. That costs nothing until it is written, whereas
// growing by steps touches every copy. A usual block gets less, or all of them together would start the garbage collector.
func (o *Output) reserve(input int) {
	least := input + input/4
	if cap(o.text)-len(o.text) >= least {
		return
	}
	room := max(input+input/2, min(len(o.text), drainSize)) // also record by record, the steps must grow
	if input > longBlock {
		room = max(least, min(4*input, o.limit.Cap(4*input)+drainSize))
	}
	o.text = memory.Resize(o.text, len(o.text)+room)
}

// drain hands the results on.
func (o *Output) drain() error {
	if o.next == nil {
		return errOverflow
	}
	if !o.any {
		return nil
	}
	err := o.next.push(o.batch)
	if len(o.text) > 16*memory.Huge {
		o.text = nil // the steps after this one need the memory
		memory.Release()
	}
	o.text = o.text[:0]
	o.any = false
	o.recordStart = 0
	return err
}
