package job

import (
	"io"

	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stream"
	"strbox/core/resource/memory"
)

// A worker runs the stages on one file after another. Its warnings are kept for the turn of each.
type worker struct {
	job      *Job
	options  stream.Options
	warnings *mistake.Buffer
	// stages is nil if they must be built anew, and stream if it cannot go on with another file.
	stages []pipeline.Stage
	stream *stream.Stream
	small  *space
	// scratch holds a part of any file.
	scratch []byte
}

// makeRoom keeps all files that are under way within the memory. A file that
// may take much, load bytes, waits for its turn, and so is the only such one.
func (w *worker) makeRoom(t *task, load int64) error {
	isLarge := load > memory.AlwaysFits && load > int64(memory.LargestRecord()/(4*w.job.workerCount()))
	switch {
	case !isLarge:
	case t.lock != nil && !t.order.IsDue(t.ticket):
		return errNotDue
	case !t.order.AwaitTurn(t.ticket):
		return errEnded
	}
	return nil
}

// feed sends the input of a task through the stages, and returns the Stream that has taken it.
// An error leaves no trace in the worker.
func (w *worker) feed(t *task, in *input.Input, target io.Writer) (_ *stream.Stream, err error) {
	if w.stream == nil && w.stages == nil {
		if w.stages, err = w.job.Build(); err != nil {
			return nil, err
		}
	}
	if w.stream == nil {
		w.stream, w.stages = stream.New(w.stages, w.job.Build, &w.options, nil), nil
	}
	s := w.stream
	goesOn, err := s.FeedAlone(in, t.more, target)
	t.matched, t.stopped, t.missed = s.HasMatched(), s.WantsNoMore(), s.TakeMissed()
	if !goesOn {
		w.stream = nil
	}
	return s, err
}

// settle hands the warnings about a file to its task. matters is as for the Stream, which may be nil.
func (w *worker) settle(t *task, s *stream.Stream, matters bool) {
	if s != nil {
		s.Settle(matters)
	}
	t.verdict = w.warnings.EndFile()
}
