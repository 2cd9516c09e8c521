package stream

import (
	"io"
	"slices"

	"strbox/core/engine/input"
	"strbox/core/engine/output"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/step"
)

// A checkpoint is a place between two blocks of an input.
type checkpoint struct {
	// offset counts from the start of the text.
	offset int64
	// received has the number of lines that each stage had taken.
	received []int64
}

// advance notes that a block of so many bytes has passed through all stages.
func (c *checkpoint) advance(p *pipeline.Pipeline, size int) {
	c.offset += int64(size)
	c.received = p.AppendReceived(c.received[:0])
}

// endBlock notes that a block of so many bytes is done, unless it has ended in an error.
func (s *Stream) endBlock(size int, err error) error {
	if err == nil {
		s.lastBlock.advance(s.Pipeline, size)
	}
	return err
}

// Rewind gives back what the stream has read ahead, if a step has stopped it early
// in a file of UTF-8. The next reader then starts just after the last record used.
func (s *Stream) Rewind(in *input.Input) error {
	stopped := s.StoppedEarly()
	if stopped < 0 || in.Size() == 0 || s.options.Whole {
		return nil
	}
	// Which record led to the stop is found by running the steps before it again, on one line at a time.
	stages, err := s.build()
	if err != nil {
		return err
	}
	from := s.lastBlock
	remembers := func(earlier pipeline.Stage) bool { return earlier.Memory() != step.Nothing }
	if slices.ContainsFunc(stages[:stopped], remembers) {
		from = s.inputStart
	}
	left := s.AppendReceived(nil)[stopped] - from.received[stopped]
	countdown := step.Step{Remembers: step.AllInputs, Each: func(step.Output, []byte) error {
		if left--; left > 0 {
			return nil
		}
		return step.ErrDone
	}}
	quiet := s.options.Options
	quiet.Warnings = nil
	stages = append(stages[:stopped], pipeline.Stage{Step: countdown})
	again := pipeline.New(stages, &quiet, &output.Writer{Target: io.Discard})
	return in.SeekTo(from.offset + s.usedUntilStop(again, in.From(from.offset)))
}

// usedUntilStop feeds a pipeline one line at a time, and returns how many bytes it took until it stopped.
func (s *Stream) usedUntilStop(p *pipeline.Pipeline, source io.Reader) (used int64) {
	f := s.options.Framing
	reader := input.Reader{Cut: f.CutLines, Limit: s.options.MaxRecord}
	reader.Start(source)
	for {
		text, _, err := reader.Next(false)
		if err != nil {
			return used + int64(len(reader.Rest()))
		}
		for len(text) > 0 {
			size := f.First(text)
			used += int64(size)
			if p.Push(text[:size]) != nil {
				return used
			}
			text = text[size:]
		}
	}
}
