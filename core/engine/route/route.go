// Package route decides for each record whether a step gets it, or it passes
// unchanged, or it is dropped. Conditions and the header of a table both work so.
package route

import (
	"bytes"
	"errors"
	"fmt"

	"strbox/core/engine/condition"
	"strbox/core/engine/stream"
	"strbox/core/engine/table"
	"strbox/core/resource/limit"
	"strbox/core/text/csv"
)

// A Verdict is what happens to a record.
type Verdict uint8

// The verdicts.
const (
	Drop Verdict = iota
	Pass
	Apply
)

// A Router stands around one step. It serves one goroutine.
type Router struct {
	// Condition, if not nil, tells the Chosen records from the Other ones.
	Condition     *condition.Condition
	Chosen, Other Verdict

	// Table, if not nil, tells which records are no data.
	Table *table.Table
	// Edits passes the header, the rows above it and empty rows. Otherwise the
	// first Header has its verdict, and all the others are dropped.
	Edits  bool
	Header Verdict

	// Strict refuses a cell of CSV with text after its closing quote, and KeepsLoose refuses to change or drop it.
	Strict, KeepsLoose bool
	InPlace            bool

	Limit limit.Bytes

	hadHeader bool
}

// ErrUnfit means that a step cannot leave some records as they are.
var ErrUnfit = errors.New("cannot confine a call that joins or selects records")

// decide takes the next record, before so many following ones.
func (r *Router) decide(record []byte, following int) Verdict {
	if r.Table != nil {
		if role := r.Table.Next(); role != table.Data {
			return r.decideTop(role)
		}
	}
	verdict := Apply
	if r.Condition != nil {
		verdict = r.verdictFor(r.Condition.Chooses(record, following))
	}
	if verdict == Apply && r.Table != nil && r.Table.HasHeader() && r.Table.IsEmpty(record) {
		return r.aside()
	}
	return verdict
}

func (r *Router) decideTop(role table.Role) Verdict {
	if r.Condition != nil && role != table.Declaration {
		r.Condition.Skip()
	}
	if role == table.Header && !r.Edits && !r.hadHeader {
		r.hadHeader = true
		return r.Header
	}
	return r.aside()
}

// aside is the verdict for rows that are neither data nor the first header.
func (r *Router) aside() Verdict {
	if r.Edits {
		return Pass
	}
	return Drop
}

func (r *Router) verdictFor(chosen bool) Verdict {
	if chosen {
		return r.Chosen
	}
	return r.Other
}

// isOver reports whether no further record of the input can give a result.
func (r *Router) isOver() bool {
	if r.Condition == nil || r.Chosen != Drop && r.Other != Drop || r.Table != nil && r.Table.InTop() || r.KeepsLoose {
		return false
	}
	chosen, settled := r.Condition.Settled()
	return settled && r.verdictFor(chosen) == Drop
}

// run carries out the verdict on a record.
func (r *Router) run(verdict Verdict, each stream.EachFunc, out *stream.Output, record []byte) error {
	if !r.Strict && !r.KeepsLoose {
		return verdict.run(each, out, record)
	}
	separator := r.Table.Layout().Separator
	loose := csv.FirstLoose(record, separator)
	if loose != nil && r.Strict {
		return errors.New(table.LooseCell(loose))
	}
	size := out.Size()
	if err := verdict.run(each, out, record); err != nil || loose == nil {
		return err
	}
	results := out.Since(size)
	for cell := range csv.Cells(record, separator) {
		if kept := true; csv.IsLoose(cell) {
			if _, results, kept = bytes.Cut(results, cell); !kept {
				return fmt.Errorf("%s; the edit would rewrite or drop that cell, so mend it first", table.LooseCell(cell))
			}
		}
	}
	return nil
}

func (verdict Verdict) run(each stream.EachFunc, out *stream.Output, record []byte) error {
	switch verdict {
	case Apply:
		return each(out, record)
	case Pass:
		return out.Write(record)
	}
	return nil
}

// Wrap returns the step that routes records to the given one.
func (r *Router) Wrap(step stream.Step) (stream.Step, error) {
	switch step := step.(type) {
	case stream.Map:
		if r.Edits && !r.Strict && !r.KeepsLoose && (r.Condition == nil || !r.Condition.IsOrdered() && r.Chosen != Drop && r.Other != Drop) {
			return r.wrapMap(step), nil
		}
		return r.wrapEach(stream.Each{Func: step.Func.Each(), Rows: step.Rows}), nil
	case stream.Each:
		return r.wrapEach(step), nil
	case stream.TwoPass:
		return r.wrapTwoPass(step), nil
	}
	if r.Condition != nil {
		return nil, ErrUnfit
	}
	switch step := step.(type) {
	case stream.Ordered:
		step.Func = r.around(step.Func)
		step.Skim, step.Span = nil, nil
		return step, nil
	case stream.Join:
		keep := stream.MapFunc(stream.Copy).Each()
		if step.Keep != nil {
			keep = step.Keep
		}
		step.Keep = r.around(keep)
		step.Block = nil
		return step, nil
	}
	return step, nil
}

func (r *Router) around(each stream.EachFunc) stream.EachFunc {
	return func(out *stream.Output, record []byte) error {
		if err := r.run(r.decide(record, 0), each, out, record); err != nil || !r.isOver() {
			return err
		}
		return stream.ErrDone
	}
}

func (r *Router) wrapMap(step stream.Map) stream.Map {
	return stream.Map{Span: r.span(), Func: func(dst, record []byte) ([]byte, error) {
		if r.decide(record, 0) == Apply {
			return step.Func(dst, record)
		}
		return append(dst, record...), nil
	}}
}

func (r *Router) wrapEach(step stream.Each) stream.Step {
	switch {
	case r.Condition == nil || !r.Condition.IsOrdered():
		if r.Condition != nil || r.Edits || r.KeepsLoose {
			step.Rows = nil
		}
		return stream.Each{Func: r.around(step.Func), Rows: step.Rows, Span: r.span(), Skim: r.skim(step.Skim), Summary: step.Summary}
	case r.Condition.LookAhead() > 0:
		return r.wrapLookingAhead(step.Func)
	}
	reset := func(out *stream.Output) error {
		r.endInput(out)
		return nil
	}
	return stream.Ordered{Func: r.around(step.Func), Span: r.span(), EndInput: reset}
}

func (r *Router) endInput(out *stream.Output) {
	if r.InPlace && r.Other == Drop && r.Condition.MissedSince() {
		out.Warn(stream.Warning{Kind: "since", Message: "--since matched nowhere, so all lines are deleted; with --after, a marker that is missing leaves the file as it is"})
	}
	r.Condition.Reset()
}

// wrapLookingAhead holds back as many records as a count from the end calls for.
func (r *Router) wrapLookingAhead(each stream.EachFunc) stream.Ordered {
	held, ahead := new(stream.Queue), r.Condition.LookAhead()
	route := func(out *stream.Output, record []byte) error {
		return r.run(r.decide(record, held.Len()), each, out, record)
	}
	release := func(out *stream.Output, kept int) (err error) {
		for held.Len() > kept && err == nil {
			err = held.Pop(out, route)
		}
		return err
	}
	return stream.Ordered{
		Func: func(out *stream.Output, record []byte) error {
			if err := held.Push(out, record); err != nil {
				return err
			}
			return release(out, ahead)
		},
		EndInput: func(out *stream.Output) error {
			err := release(out, 0)
			*held = stream.Queue{}
			r.endInput(out)
			return err
		},
	}
}

// span returns the fast path over the lines that the step does not get, or nil.
func (r *Router) span() stream.SpanFunc {
	if r.Condition == nil || r.Table != nil {
		return nil
	}
	bypasses := func(chosen bool) bool { return r.verdictFor(chosen) != Apply }
	return func(lines stream.Lines) (int, bool) {
		if r.isOver() {
			return 0, false
		}
		size, chosen := r.Condition.Span(lines, bypasses)
		return size, r.verdictFor(chosen) == Pass
	}
}

// skim returns the step's own fast path, where the lines that it skips give nothing here either.
func (r *Router) skim(skim stream.SkimFunc) stream.SkimFunc {
	if skim == nil || r.Condition != nil || r.Edits || r.Strict {
		return nil
	}
	return func(lines stream.Lines) int {
		if r.Table.InTop() {
			return 0
		}
		return skim(lines)
	}
}
