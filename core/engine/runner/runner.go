// Package runner runs one step on blocks of records, and ends its results.
// It knows nothing of files, threads or warnings.
package runner

import (
	"bytes"
	"cmp"

	"strbox/core/engine/choose"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// Setup says which records a step gets, and how its results end.
type Setup struct {
	step.Step
	// Condition and then Filter, if not nil, decide on a record before the step's own Choice does.
	Condition *choose.Condition
	Filter    *step.Choice
	// ReadsAll keeps the Condition from ending an input early.
	ReadsAll bool
	// TracksChanges has the Runner find its LastChange.
	TracksChanges bool
	// Matches is where the step counts. It is not nil.
	Matches *int64

	Framing record.Framing
	// KeepsEndings ends each result as its record. Otherwise all get the Ending.
	KeepsEndings bool
	Ending       record.Ending
	// LeavesUnended makes an exception to the Ending for a record that has none.
	LeavesUnended bool
	Limit         limit.Bytes
}

// A Runner runs a step. It serves one goroutine.
type Runner struct {
	Setup
	Results
	// Measuring sends the records to Measure, and writes nothing.
	Measuring bool
	// LastChange is the last line of the latest stretch that the Condition has chosen and the step has changed, or 0.
	LastChange int64

	filter, choice choose.Splitter
	terminators    vector.Offsets
	stripped       []byte
	context        context
	// middle, if not nil, is that of the block to come.
	middle *Middle
}

// New returns a Runner whose results go to next. If that is nil, they gather in its Batch.
func New(setup Setup, next output.Sink) *Runner {
	if setup.Joiner != nil && next != nil {
		next = &output.Trimmer{Sink: next, Joiner: setup.Joiner}
	}
	r := &Runner{
		Setup:  setup,
		filter: choose.Splitter{Choice: setup.Filter},
		choice: choose.Splitter{Choice: setup.Choice},
	}
	r.Results = Results{
		Next:         next,
		Capacity:     drainSize,
		Usual:        setup.Framing.Standard,
		ending:       setup.Ending,
		lastRead:     setup.Framing.Standard,
		keepsEndings: setup.KeepsEndings,
		joiner:       setup.Joiner,
		limit:        setup.Limit,
	}
	return r
}

// Take runs the step on a block whose lines are records within the limit, or on one record.
// After an error, LinesBefore tells how many lines are done, and nothing of the next record is in the results.
func (r *Runner) Take(b *record.Block) error {
	r.Enter(b)
	r.lastRead = cmp.Or(b.Ending, r.lastRead)
	if !b.IsRecord {
		r.lastRead = r.Framing.LastEnding(b.Text)
	}
	switch {
	case b.IsRecord:
		verdict, err := r.decide(b)
		if err != nil {
			return err
		}
		start := len(r.Text)
		err = r.TakeAs(verdict, b)
		if r.hasChanged(start, b.Text, b.Ending) {
			r.LastChange = b.Line + 1
		}
		return err
	case r.middle != nil && r.middle.size == len(b.Text):
		return r.takeEdges(b.Lines, r.middle)
	case r.Condition == nil:
		return r.takeChosen(b.Lines)
	}
	return r.Condition.Split(b, !r.ReadsAll && !r.Measuring, func(lines block.Lines, chosen bool) error {
		start := len(r.Text)
		verdict := r.Condition.Verdict(chosen)
		r.context.isParted = r.context.isParted || verdict == step.Drop
		err := r.route(verdict, lines, (*Runner).takeChosen)
		if chosen && r.hasChanged(start, lines.Text, record.NoEnding) {
			r.LastChange = r.LinesBefore()
		}
		return err
	})
}

// hasChanged reports whether changes are tracked, and the results from an offset on are not a text with its ending.
// Results that have moved on cannot be compared, and count as a change.
func (r *Runner) hasChanged(start int, text []byte, ending record.Ending) bool {
	if !r.TracksChanges || r.Measuring {
		return false
	}
	return len(r.Text)-start != len(text)+len(ending.Text()) || !bytes.HasPrefix(r.Text[start:], text)
}

// decide is the simple path, which that for many lines must equal.
func (r *Runner) decide(b *record.Block) (verdict step.Verdict, err error) {
	verdict = step.Apply
	if r.Condition != nil {
		verdict = r.Condition.Verdict(r.Condition.Chooses(b.Text, b.Index))
		r.context.isParted = r.context.isParted || verdict == step.Drop
	}
	if verdict == step.Apply {
		verdict, err = r.Filter.Decide(b.Text)
	}
	if verdict == step.Apply && err == nil {
		verdict, err = r.Choice.Decide(b.Text)
	}
	return verdict, err
}

// TakeAs carries out a verdict on one record.
func (r *Runner) TakeAs(verdict step.Verdict, b *record.Block) error {
	r.Enter(b)
	r.latest = len(r.Text)
	if verdict != step.Drop && !r.Measuring {
		r.reserve(len(b.Text))
	}
	if r.LeavesUnended && b.Ending == record.NoEnding {
		r.ending = record.NoEnding
		defer func() { r.ending = r.Ending }()
	}
	err := r.record(verdict, b.Text, b.Ending)
	if err == nil && !r.ReadsAll && !r.Measuring && r.Condition.IsOver(b.Index+1) {
		return step.ErrDone
	}
	return err
}

// route carries out a verdict on lines. Those that the step is to get go to apply.
func (r *Runner) route(verdict step.Verdict, lines block.Lines, apply func(*Runner, block.Lines) error) error {
	switch {
	case verdict == step.Apply:
		return apply(r, lines)
	case verdict == step.Near:
		return r.takeNear(lines)
	case verdict == step.Drop || r.Measuring:
	case r.joiner != nil || !r.KeepsEndings && (r.ending != r.Framing.Standard || lines.CRLF):
		return r.eachLine(step.Pass, lines)
	default:
		if err := r.pass(lines.Text, r.Framing.LastEnding(lines.Text)); err != nil {
			return err
		}
	}
	r.Offset += len(lines.Text)
	return nil
}

func (r *Runner) split(s *choose.Splitter, lines block.Lines, apply func(*Runner, block.Lines) error) error {
	return s.Split(lines, func(lines block.Lines, chosen bool) error {
		if chosen {
			return r.route(s.Chosen, lines, apply)
		}
		return r.route(s.Other, lines, apply)
	})
}

func (r *Runner) takeChosen(lines block.Lines) error {
	if r.Filter != nil {
		return r.split(&r.filter, lines, (*Runner).takeFiltered)
	}
	return r.takeFiltered(lines)
}

// takeFiltered tries the step's two abilities in turn.
func (r *Runner) takeFiltered(lines block.Lines) error {
	switch {
	case r.rewrite(lines):
		r.Offset += len(lines.Text)
		return r.drainIfFull()
	case r.Choice != nil:
		return r.split(&r.choice, lines, (*Runner).applyToEach)
	}
	return r.applyToEach(lines)
}

// Finish calls one of the step's functions for the end, if there is one.
func (r *Runner) Finish(write step.EndFunc) error {
	if write == nil {
		return nil
	}
	if r.KeepsEndings {
		r.ending = r.Usual
	}
	r.latest = len(r.Text)
	defer r.leaveUnended()
	return write(&r.Results)
}
