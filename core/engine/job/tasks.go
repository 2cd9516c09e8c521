package job

import (
	"errors"
	"io"
	"iter"

	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/step"

	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
	"strbox/core/resource/memory"
)

const (
	// window is how many files may be under way, and heldOutput how much each may write before its turn.
	window     = 256
	heldOutput = 32 << 10
	// mostAtOnce is how many files may be worked on at one time.
	mostAtOnce = 16
)

// A task is the work on one file. Tasks run side by side, and are reported in the order of the files.
type task struct {
	walk.Entry
	// more says that another file follows.
	more bool

	err      error
	matched  bool
	warnings *mistake.Warnings
	// stopped says that a step wants no more input.
	stopped bool
	edited  editedFile

	output io.Writer
	held   []byte
	// turn is closed once all earlier tasks have been reported, and done by whoever finishes this one.
	turn, done chan struct{}
	cancelled  <-chan struct{}
}

var errCancelled = errors.New("an earlier file has ended the job")

// Write holds a little output, and otherwise waits for the turn of the task.
func (t *task) Write(text []byte) (int, error) {
	select {
	case <-t.turn:
	default:
		if len(t.held)+len(text) <= heldOutput {
			t.held = append(t.held, text...)
			return len(text), nil
		}
		if err := t.awaitTurn(); err != nil {
			return 0, err
		}
	}
	if err := t.flush(); err != nil {
		return 0, err
	}
	return t.output.Write(text)
}

func (t *task) awaitTurn() error {
	select {
	case <-t.turn:
		return nil
	case <-t.cancelled:
		return errCancelled
	}
}

// flush writes the held output, in the turn of the task.
func (t *task) flush() error {
	if len(t.held) == 0 {
		return nil
	}
	_, err := t.output.Write(t.held)
	t.held = nil
	return err
}

// workerCount returns how many files to work on at once. Each may have two files open.
func (j *Job) workerCount() int {
	return max(1, min(j.Options.Threads, mostAtOnce, openFileLimit()/16))
}

// runTasks has workers do the tasks, and yields each in order when it is done. do must close its done.
func (j *Job) runTasks(tasks iter.Seq[*task], output io.Writer, do func(*worker, *task)) iter.Seq[*task] {
	return func(yield func(*task) bool) {
		ordered, todo := make(chan *task, window), make(chan *task, window+2)
		cancelled := make(chan struct{})
		defer close(cancelled)
		go func() {
			defer close(ordered)
			defer close(todo)
			for t := range tasks {
				t.output, t.cancelled = output, cancelled
				t.turn, t.done = make(chan struct{}), make(chan struct{})
				select {
				case ordered <- t:
					if t.Warning == "" {
						todo <- t
					}
				case <-cancelled:
					return
				}
			}
		}()
		for i := range j.workerCount() {
			w := &worker{job: j}
			if i == 0 {
				w.stages = j.Stages
			}
			go func() {
				for t := range todo {
					select {
					case <-cancelled:
						return
					default:
						do(w, t)
					}
				}
			}()
		}
		for t := range ordered {
			if t.Warning != "" {
				j.warn(t.Warning)
				continue
			}
			close(t.turn)
			<-t.done
			if !yield(t) {
				return
			}
		}
	}
}

// A worker runs the stages on one file after another.
type worker struct {
	job *Job
	// stages is nil if they must be built anew.
	stages  []pipeline.Stage
	lastRun *stream.Run
	// small holds a small file, and scratch a part of any file.
	small, scratch []byte
}

// options returns those for the file of a task, whose warnings are kept for its turn.
func (w *worker) options(t *task) *stream.Options {
	if w.small == nil {
		w.small = make([]byte, smallFile)
	}
	options := *w.job.Options
	t.warnings = options.Warnings.Deferred()
	options.Warnings = t.warnings
	return &options
}

// makeRoom keeps all files that are under way within the memory. A file that
// may take much, load bytes, waits for its turn, and so is the only such one.
func (w *worker) makeRoom(t *task, load int64) error {
	if load > memory.AlwaysFits && load > int64(memory.LargestRecord()/(4*w.job.workerCount())) {
		return t.awaitTurn()
	}
	return nil
}

// run sends the input of a task through the stages. An error leaves no trace in the worker.
func (w *worker) run(t *task, in *input.Input, options *stream.Options, target io.Writer) (err error) {
	if w.stages == nil {
		if w.stages, err = w.job.Build(); err != nil {
			return err
		}
	}
	run := stream.NewRun(w.stages, w.job.Build, options, target)
	run.Recycle(w.lastRun)
	w.lastRun = run
	fed := run.Feed(in, t.more)
	noMatch, err := run.Close()
	t.matched = !noMatch
	t.stopped = run.WantsNoMore()
	if err == nil && fed != step.ErrDone {
		err = fed
	}
	if err != nil || !run.ForgetsInputs() {
		w.stages = nil
	}
	return err
}

// settle is Settle of the latest run, if there has been one.
func (w *worker) settle(matters bool) {
	if w.lastRun != nil {
		w.lastRun.Settle(matters)
	}
}
