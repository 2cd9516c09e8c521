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
	for _, s := range r.stages {
		c.seen = append(c.seen, s.seen)
	}
}

// Rewind gives back what the run has read ahead, if a step has stopped it early
// in a file of UTF-8. The next reader then starts just after the last record used.
func (r *Run) Rewind(in *Input) error {
	stopped := -1
	for i, s := range r.stages {
		if s.stopped == ErrDone {
			stopped = i // the stages before it only pass that on
		}
	}
	if stopped < 0 || in.file == nil || r.options.Whole {
		return nil
	}
	// Which record led to the stop is found by running the steps before it again, on one record at a time.
	steps, err := r.build()
	if err != nil {
		return err
	}
	from := r.lastBlock
	if slices.ContainsFunc(steps[:stopped], func(step Step) bool { return step.Ordered || step.Preview != nil || step.Separator != nil }) {
		from = r.inputStart
	}
	left := r.stages[stopped].seen - from.seen[stopped]
	countdown := Step{Each: func(*Output, []byte) error {
		if left--; left > 0 {
			return nil
		}
		return ErrDone
	}}
	quiet := *r.options
	quiet.Warnings = nil
	first := newStages(append(steps[:stopped], countdown), &quiet, false, &writer{target: io.Discard})[0]
	offset := in.start + from.offset
	offset += usedUntilStop(first, io.NewSectionReader(in.file, offset, in.size-offset))
	_, err = in.file.Seek(offset, io.SeekStart)
	return err
}

// usedUntilStop runs a stage on one line at a time, and returns how many bytes it took until it stopped.
func usedUntilStop(first *stage, source io.Reader) (used int64) {
	reader := lineReader{framing: first.framing, limit: first.out.limit, source: source}
	for {
		block, err := reader.next()
		if err != nil {
			return used + int64(len(reader.rest()))
		}
		for len(block) > 0 {
			record, ending, rest := first.firstLine(block)
			used += int64(len(block) - len(rest))
			if first.record(record, ending) != nil || first.flush() != nil {
				return used
			}
			block = rest
		}
	}
}
