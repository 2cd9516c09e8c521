package job

import (
	"io"

	"strbox/core/engine/input"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stream"
	"strbox/core/resource/memory"
)

// A worker runs the stages on one file after another. Its warnings are kept for the turn of each.
type worker struct {
	job     *Job
	options stream.Options
	// stages is nil if they must be built anew, and run if it cannot go on with another file.
	stages []pipeline.Stage
	run    *stream.Run
	small  *space
	// scratch holds a part of any file.
	scratch []byte
}

// makeRoom keeps all files that are under way within the memory. A file that
// may take much, load bytes, waits for its turn, and so is the only such one.
func (w *worker) makeRoom(t *task, load int64) error {
	if load > memory.AlwaysFits && load > int64(memory.LargestRecord()/(4*w.job.workerCount())) && !t.order.AwaitTurn(t.ticket) {
		return errEnded
	}
	return nil
}

// feed sends the input of a task through the stages, and returns the Run that has taken it. An error leaves no trace in the worker.
func (w *worker) feed(t *task, in *input.Input, target io.Writer) (_ *stream.Run, err error) {
	if w.run == nil && w.stages == nil {
		if w.stages, err = w.job.Build(); err != nil {
			return nil, err
		}
	}
	if w.run == nil {
		w.run, w.stages = stream.NewRun(w.stages, w.job.Build, &w.options, nil), nil
	}
	run := w.run
	goesOn, err := run.FeedAlone(in, t.more, target)
	t.matched, t.stopped, t.missed = run.HasMatched(), run.WantsNoMore(), run.TakeMissed()
	if !goesOn {
		w.run = nil
	}
	return run, err
}

// settle hands the warnings about a file to its task. matters is as for the Run, which may be nil.
func (w *worker) settle(t *task, run *stream.Run, matters bool) {
	if run != nil {
		run.Settle(matters)
	}
	t.warnings = w.options.Warnings.Detach()
}
