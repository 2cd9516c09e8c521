package runner

import (
	"errors"

	"strbox/core/engine/choose"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/vector"
)

const (
	// drainSize is how much output gathers before it moves on, within a block.
	drainSize = 512 << 10
	// longText is the size from which a block has a long line, and is better not copied.
	longText = 256 << 10
)

// errOverflow means that there are more results than can be held without a sink.
var errOverflow = errors.New("too much output for one batch")

// Results is the step.Output that gathers a batch.
type Results struct {
	output.Batch
	// Next gets the batch when that is over Capacity. If it is nil, that is an error.
	Next     output.Sink
	Capacity int
	// Usual is the ending for results that have no line end of their own to keep.
	Usual record.Ending
	// Name and Cursor tell where the current record is.
	Name string
	choose.Cursor
	// Unknown, if not nil, gives the number of earlier lines that the blocks do not tell of. It is asked once.
	Unknown func() int64
	earlier int64

	// ending is for the results of the current record, which start at offset latest.
	ending record.Ending
	latest int
	// lastRead is the last line end that has been read.
	lastRead record.Ending
	// unended says that the current record lacks the line end that its last result would keep.
	unended      bool
	keepsEndings bool
	joiner       []byte
	limit        limit.Bytes
}

func (o *Results) Input() string { return o.Name }

func (o *Results) Line() int64 {
	if o.Unknown != nil {
		o.earlier, o.Unknown = o.Unknown(), nil
	}
	return o.earlier + o.LinesBefore() + 1
}

func (o *Results) Write(result []byte) error {
	if !o.limit.Allows(len(result)) {
		return limit.ErrExceeded
	}
	if len(o.Text)-o.latest > o.Capacity {
		if err := o.Drain(); err != nil {
			return err
		}
	}
	if len(result) > memory.Huge {
		o.reserve(len(result))
	}
	o.Text = vector.Append(o.Text, result)
	o.end()
	return nil
}

func (o *Results) WriteEnded(result []byte, end string) error {
	defer func(ending record.Ending) { o.ending = ending }(o.ending)
	o.unended = false
	if o.keepsEndings {
		o.ending = record.EndingOf(end)
	}
	return o.Write(result)
}

func (o *Results) LineEnd() (own, last string) {
	if o.unended {
		return "", o.lastRead.Text()
	}
	return o.ending.Text(), o.lastRead.Text()
}

func (o *Results) WriteMapped(function step.MapFunc, record []byte) error {
	if len(o.Text)-o.latest > o.Capacity {
		if err := o.Drain(); err != nil {
			return err
		}
	}
	o.reserve(len(record))
	return o.take(function(o.Text, record))
}

// Latest returns the results of a record that has been taken alone, as far as they have not moved on.
func (o *Results) Latest() []byte { return o.Text[o.latest:] }

// writeEach runs each on the current record. After an error, nothing of that is in the batch.
func (o *Results) writeEach(each step.EachFunc, text []byte) error {
	last, hadAny := o.Last, o.Any
	o.latest = len(o.Text)
	if o.unended {
		o.ending = o.Usual
	}
	err := each(o, text)
	if err != nil && err != step.ErrDone {
		o.Batch = output.Batch{Text: o.Text[:o.latest], Last: last, Any: hadAny && o.latest > 0}
	}
	o.leaveUnended()
	return err
}

// leaveUnended takes the ending off the last result of a record that had none.
func (o *Results) leaveUnended() {
	if o.unended && len(o.Text) > o.latest {
		if o.joiner == nil {
			o.Text = o.Text[:len(o.Text)-len(o.Last.Text())]
		}
		o.Last = record.NoEnding
	}
}

// take adds the result that a function has appended to the text.
func (o *Results) take(text []byte, err error) error {
	if err != nil {
		return err
	}
	if !o.limit.Allows(len(text) - len(o.Text)) {
		return limit.ErrExceeded
	}
	o.Text = text
	o.end()
	return nil
}

// end closes the result that stands at the end of the text.
func (o *Results) end() {
	switch {
	case o.joiner != nil:
		o.Text = append(o.Text, o.joiner...)
	case o.ending == record.LF:
		o.Text = append(o.Text, '\n')
	default:
		o.Text = append(o.Text, o.ending.Text()...)
	}
	o.Last, o.Any = o.ending, true
}

// pass makes results of whole lines, as they are.
func (o *Results) pass(text []byte, last record.Ending) error {
	o.unended = false
	if len(text) <= longText || o.Next == nil {
		o.reserve(len(text))
		o.Batch = output.Batch{Text: append(o.Text, text...), Last: last, Any: true}
		return o.drainIfFull()
	}
	if err := o.Drain(); err != nil {
		return err
	}
	return o.Next.Push(output.Batch{Text: text, Last: last, Any: true})
}

// reserve makes room for any likely results of so much input.
func (o *Results) reserve(input int) {
	if cap(o.Text)-len(o.Text) < input+input/4 {
		o.grow(input)
	}
}

// grow takes address space. That costs nothing until it is written, whereas growing by steps touches
// every copy. A usual block gets less, or all of them together would start the garbage collector.
func (o *Results) grow(input int) {
	room := max(input+input/2, min(3*len(o.Text), drainSize))
	if input > longText {
		room = max(input+input/4, min(4*input, o.limit.Cap(4*input)+drainSize))
	}
	o.Text = memory.Resize(o.Text, len(o.Text)+room)
}

func (o *Results) drainIfFull() error {
	if len(o.Text) <= o.Capacity {
		return nil
	}
	return o.Drain()
}

// Drain hands the results on.
func (o *Results) Drain() error {
	if o.Next == nil {
		return errOverflow
	}
	if !o.Any {
		return nil
	}
	err := o.Next.Push(o.Batch)
	if len(o.Text) > 16*memory.Huge {
		o.Text = nil // the steps after this one need the memory
		memory.Release()
	}
	o.Text, o.Any, o.latest = o.Text[:0], false, 0
	return err
}
