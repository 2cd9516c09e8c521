package stream

import (
	"io"
	"slices"
)

// A checkpoint is a place between two blocks of an input.
type checkpoint struct {
	// offset counts from the start of the text.
	offset int64
	// seen has the number of records that each stage had taken.
	seen []int64
}

// advance notes that a block of so many bytes has passed through all stages.
func (r *Run) advance(c *checkpoint, size int) {
	c.offset += int64(size)
	c.seen = c.seen[:0]
	for _, s := range r.runners {
		c.seen = append(c.seen, s.seen)
	}
}

// stoppedEarly returns the index of the runner whose step has returned ErrDone, or -1. Those before it only pass that on.
func (r *Run) stoppedEarly() int {
	for i, runner := range slices.Backward(r.runners) {
		if runner.stopped == ErrDone {
			return i
		}
	}
	return -1
}

// Rewind gives back what the run has read ahead, if a step has stopped it early
// in a file of UTF-8. The next reader then starts just after the last record used.
func (r *Run) Rewind(in *Input) error {
	stopped := r.stoppedEarly()
	if stopped < 0 || in.file == nil || r.options.Whole {
		return nil
	}
	// Which record led to the stop is found by running the steps before it again, on one record at a time.
	stages, err := r.build()
	if err != nil {
		return err
	}
	from := r.lastBlock
	if slices.ContainsFunc(r.runners[:stopped], func(earlier *runner) bool { return earlier.ordered || earlier.separator != nil || earlier.Table != nil }) {
		from = r.inputStart
	}
	left := r.runners[stopped].seen - from.seen[stopped]
	countdown := Ordered{Func: func(*Output, []byte) error {
		left--
		if left > 0 {
			return nil
		}
		return ErrDone
	}}
	quiet := *r.options
	quiet.Warnings = nil
	first := newRunners(append(stages[:stopped], Stage{Step: countdown}), &quiet, false, &writer{target: io.Discard})[0]
	offset := in.start + from.offset
	offset += usedUntilStop(first, io.NewSectionReader(in.file, offset, in.size-offset))
	_, err = in.file.Seek(offset, io.SeekStart)
	return err
}

// usedUntilStop feeds a runner one line at a time, and returns how many bytes it took until it stopped.
func usedUntilStop(first *runner, source io.Reader) (used int64) {
	lines := first.withSeparator(0)
	reader := lineReader{framing: &lines, limit: first.out.limit, source: source}
	for {
		block, err := reader.next(nil)
		if err != nil {
			return used + int64(len(reader.rest()))
		}
		for len(block) > 0 {
			_, _, rest := lines.firstLine(block)
			line := block[:len(block)-len(rest)]
			used += int64(len(line))
			if first.push(batch{text: line}) != nil || first.flush() != nil {
				return used
			}
			block = rest
		}
	}
}
