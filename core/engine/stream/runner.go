package stream

import (
	"cmp"
	"errors"
	"strconv"

	"strbox/core/text/vector"
)

// A runner runs one Stage: it cuts text into records and ends their results.
type runner struct {
	Stage
	plan
	framing
	options *Options
	out     Output
	// isWorker says that the runner works ahead of its turn, on another core.
	isWorker bool
	watchers []watcher

	// keepsEndings says that results end as their records did.
	keepsEndings bool
	table        tableState
	position     position

	// validated says that the current block has been found to be UTF-8.
	validated bool

	// source and noun name a record in errors, and seen counts those that are done.
	source, noun string
	seen         int64
	// partial is pushed text whose line has not ended yet.
	partial []byte
	// stopped is the error, or ErrDone, after which the runner takes no more.
	stopped error

	terminators vector.Offsets
	stripped    []byte
}

// newRunners links a runner for each stage, in order. The last drains to end,
// which may be nil. final says that the last stage is the last of the run.
func newRunners(stages []Stage, options *Options, final bool, end sink) []*runner {
	runners := make([]*runner, len(stages))
	for i := len(stages) - 1; i >= 0; i-- {
		runners[i] = newRunner(stages[i], options, final && i == len(stages)-1, end)
		runners[i].watchers = options.Warnings.watchers(i, stages[i].Watches)
		end = runners[i]
	}
	for i := 1; i < len(runners); i++ {
		runners[i].table.before = &runners[i-1].table
	}
	return runners
}

func newRunner(stage Stage, options *Options, final bool, next sink) *runner {
	r := &runner{Stage: stage, plan: stage.Step.plan(), framing: newFraming(options), options: options, noun: "line"}
	if options.Null {
		r.noun = "record"
	}
	r.keepsEndings = stage.Edits || options.KeepEndings
	r.out = Output{ending: r.standard, usual: r.standard, separator: r.separator, limit: options.MaxRecord, capacity: drainSize, next: next, runner: r}
	r.setMatches(0) // the stage may have served another Run
	if final && options.Ending != NoEnding {
		r.out.ending = options.Ending
		r.keepsEndings = false
	}
	if stage.OwnsNewline && r.out.ending != NUL {
		r.out.ending = NoEnding
		r.keepsEndings = false
	}
	if r.separator != nil && next != nil {
		r.out.next = &tailTrimmer{next: next, separator: r.separator}
	}
	return r
}

// place names the record after those that are done.
func (r *runner) place() string {
	return joinPlaces(r.source, r.noun+" "+strconv.FormatInt(r.seen+1, 10))
}

// stop notes err, if any, as the end of the runner, and gives it its place.
func (r *runner) stop(err error) error {
	if err != nil {
		r.stopped = r.locate(err, r.place())
	}
	return r.stopped
}

func (r *runner) locate(err error, place string) error {
	if _, located := errors.AsType[*Error](err); located || err == nil || err == ErrDone {
		return err
	}
	return &Error{Place: joinPlaces(r.Label, place), Err: explain(err, r.out.limit)}
}

// push takes the results of the runner before, and cuts them again as a pipe would.
func (r *runner) push(results batch) error {
	if r.stopped != nil || r.noInput {
		return r.stopped
	}
	if r.Table != nil {
		return r.pushRows(results.text, false)
	}
	size := r.wholeLines(results.text)
	lines, tail := results.text[:size], results.text[size:]
	if len(lines) > 0 && len(r.partial) > 0 {
		_, _, rest := r.firstLine(lines)
		completed := append(r.partial, lines[:len(lines)-len(rest)]...)
		lines = rest
		r.partial = completed[:0]
		if err := r.takeLines(completed); err != nil {
			return err
		}
	}
	if err := r.takeLines(lines); err != nil {
		return err
	}
	if !r.out.limit.Allows(len(r.partial) + len(tail) - len("\r")) {
		return r.stop(errLongRecord)
	}
	r.partial = append(r.out.limit.Grow(r.partial, len(tail)), tail...)
	return nil
}

// takeLines is takeSurveyed for lines of which nothing is known yet.
func (r *runner) takeLines(text []byte) error {
	return r.takeSurveyed(text, vector.Survey(text, r.terminator))
}

func (r *runner) matches() int64 {
	if r.Matches == nil {
		return 0
	}
	return *r.Matches
}

func (r *runner) setMatches(count int64) {
	if r.Matches != nil {
		*r.Matches = count
	}
}

func (r *runner) flush() error {
	r.warnOfFindings()
	if r.out.next == nil {
		return nil
	}
	drained := r.out.drain()
	// An error further on concerns an earlier record, so it comes first.
	if err := cmp.Or(r.out.next.flush(), drained); err != nil {
		r.stopped = err
	}
	return r.stopped
}

// takePartial takes what has been pushed since the last line end, as the last record of an input.
func (r *runner) takePartial() {
	if r.stopped == nil && len(r.partial) > 0 && r.Table != nil {
		_ = r.pushRows(nil, true) // flush reports it
	}
	if r.stopped == nil && len(r.partial) > 0 {
		r.out.reserve(len(r.partial))
		_ = r.stop(r.takeRecord(r.partial, NoEnding)) // and this too
	}
	r.partial = r.partial[:0]
}

// closeInput ends the current input, and hands its results on.
func (r *runner) closeInput() error {
	r.takePartial()
	if r.position.open && (r.stopped == nil || r.stopped == ErrDone) {
		r.position.open = false
		if err := r.finish(r.endInput); err != nil && err != ErrDone {
			r.stopped = err
		}
	}
	return r.flush()
}

// close ends the input of the runner, after an error too, and of all after it.
func (r *runner) close() error {
	if !r.noInput {
		_ = r.closeInput() // flush reports it again
	}
	err := r.finish(r.onEnd)
	if err == nil && (r.stopped == nil || r.stopped == ErrDone) {
		err = r.finish(r.summary)
	}
	err = firstError(r.flush(), err)
	return firstError(err, r.out.next.close())
}

// finish calls an EndFunc, if there is one.
func (r *runner) finish(write EndFunc) error {
	if write == nil {
		return nil
	}
	out := &r.out
	out.recordStart = len(out.text)
	if r.keepsEndings {
		out.ending = out.usual
	}
	err := write(out)
	if out.unended && len(out.text) > out.recordStart {
		out.dropLastEnding()
	}
	return r.locate(err, "")
}
