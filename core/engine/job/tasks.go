package job

import (
	"errors"
	"io"
	"iter"
	"sync"

	"strbox/core/engine/mistake"
	"strbox/core/engine/parallel"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/turn"
	"strbox/core/engine/walk"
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
	// more says that another file follows, and isPastEnd that there is no file.
	more, isPastEnd bool

	// missed is the error for a marker that the file lacks, or has in the wrong place.
	err, missed error
	matched     bool
	verdict     mistake.Verdict
	// stopped says that a step wants no more input.
	stopped bool
	edited  editedFile
	// lock, if not nil, keeps other edits from the file until the task is finished.
	lock *turn.Lock

	output io.Writer
	held   []byte
	order  *parallel.Order[task]
	ticket *parallel.Ticket[task]
}

var (
	errEnded = errors.New("the job has ended")
	// errNotDue means that a task would have to wait for earlier ones while it has a lock.
	errNotDue = errors.New("the task must start anew in its turn")
)

// Write holds a little output, and otherwise waits for the turn of the task.
func (t *task) Write(text []byte) (int, error) {
	if len(t.held)+len(text) <= heldOutput && !t.order.IsDue(t.ticket) {
		t.held = append(t.held, text...)
		return len(text), nil
	}
	if !t.order.AwaitTurn(t.ticket) {
		return 0, errEnded
	}
	if err := t.flush(); err != nil {
		return 0, err
	}
	return t.output.Write(text)
}

// flush writes the held output, in the turn of the task.
func (t *task) flush() (err error) {
	if len(t.held) > 0 {
		_, err = t.output.Write(t.held)
		t.held = nil
	}
	return err
}

func (t *task) finish() {
	t.lock.Release()
	t.order.Submit(t.ticket)
}

// workerCount returns how many files to work on at once. Each may have two files open.
func (j *Job) workerCount() int {
	return max(1, min(j.Options.Threads, mostAtOnce, openFileLimit()/16))
}

// runTasks has workers do the tasks, each of which do must finish.
// It reports them in order, for as long as report says so.
// unused, if not nil, are stages that spare one worker the building of its own.
func (j *Job) runTasks(
	tasks iter.Seq[task], unused []pipeline.Stage, output io.Writer,
	do func(*worker, *task), report func(*task) (goOn bool),
) {
	found, ended := make(chan task, window), make(chan struct{})
	defer close(ended)
	go func() {
		defer close(found)
		for t := range tasks {
			select {
			case found <- t:
			case <-ended:
				return
			}
		}
	}()
	var taking sync.Mutex
	commit := func(t *task) error {
		if t.Warning != "" {
			j.warnOfSkipped(t.Warning)
		} else if t.isPastEnd || !report(t) {
			return errEnded
		}
		return nil
	}
	_, _ = parallel.Run(j.workerCount(), window, commit, func(number int, order *parallel.Order[task]) {
		w := &worker{job: j, options: *j.Options, small: newSpace(), warnings: j.Printer.NewBuffer(j.Options.InPlace)}
		w.options.Warnings = w.warnings.Warnings
		if number == 0 {
			w.stages = unused
		}
		for isMore := true; isMore; {
			taking.Lock()
			ticket := order.Claim()
			if ticket != nil {
				ticket.Outcome, isMore = <-found
				ticket.Outcome.isPastEnd = !isMore
			}
			taking.Unlock()
			if ticket == nil {
				return
			}
			if t := &ticket.Outcome; t.isPastEnd || t.Warning != "" {
				order.Submit(ticket)
			} else {
				t.output, t.order, t.ticket = output, order, ticket
				do(w, t)
			}
		}
	})
}
