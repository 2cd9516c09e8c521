package scope

import (
	"errors"

	"strbox/core/engine/pipeline"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
)

// ErrNotOneResult means that a step has no Map.
var ErrNotOneResult = errors.New("needs one result for each record, which this call does not give")

// Maps reports whether a step gives one result for each record.
func Maps(s step.Step) bool { return s.Map != nil && s.Joiner == nil }

// Compose returns one stage with the effect of all. Each step gets the results
// of the one before as they are, without cutting them at line ends.
func Compose(stages []pipeline.Stage, most limit.Bytes) (whole pipeline.Stage, err error) {
	for i, next := range stages {
		combined, err := flatten(next)
		if i > 0 && err == nil {
			combined, err = then(whole.Step, combined, most)
		}
		if err != nil {
			return whole, err
		}
		whole = pipeline.Stage{
			Step:        combined,
			Matches:     next.Matches,
			NeedsMatch:  next.NeedsMatch,
			OwnsNewline: next.OwnsNewline,
			Watches:     stages[0].Watches,
		}
	}
	return whole, nil
}

// flatten returns the step that decides on each record itself, as the Condition of its stage would.
func flatten(stage pipeline.Stage) (step.Step, error) {
	if stage.Condition == nil {
		return stage.Step, nil
	}
	if stage.Condition.IsNumbered() && stage.Measure == nil || stage.Condition.Copy() == nil {
		return step.Step{}, ErrNotOneResult
	}
	decider := func() func(record []byte) step.Verdict {
		condition, index := stage.Condition.Copy(), -1
		return func(record []byte) step.Verdict {
			index++
			return condition.Verdict(condition.Chooses(record, index))
		}
	}
	flat, decide, inner := step.Step{Remembers: stage.Remembers}, decider(), stage.Step
	if decide := decider(); inner.Measure != nil {
		flat.Measure = func(record []byte) error {
			if decide(record) != step.Apply {
				return nil
			}
			return inner.Measure(record)
		}
	}
	if !Maps(inner) {
		each := eachOf(inner)
		flat.Each = func(out step.Output, record []byte) error { return carryOut(decide(record), each, out, record) }
		return flat, nil
	}
	flat.Map = func(dst, record []byte) ([]byte, error) {
		if decide(record) != step.Apply {
			return step.Copy(dst, record)
		}
		return inner.Map(dst, record)
	}
	return flat, nil
}

// eachOf returns the function that does for a record all that a step does.
func eachOf(s step.Step) step.EachFunc {
	if s.Map != nil {
		return func(out step.Output, record []byte) error { return out.WriteMapped(s.Map, record) }
	}
	return func(out step.Output, record []byte) error {
		verdict, err := s.Choice.Decide(record)
		if err != nil {
			return err
		}
		return carryOut(verdict, s.Each, out, record)
	}
}

func carryOut(verdict step.Verdict, each step.EachFunc, out step.Output, record []byte) error {
	switch verdict {
	case step.Apply:
		return each(out, record)
	case step.Pass:
		return out.Write(record)
	}
	return nil
}

func then(first, second step.Step, most limit.Bytes) (step.Step, error) {
	isStateless := func(s step.Step) bool { return (&pipeline.Stage{Step: s}).Memory() == step.Nothing }
	switch {
	case Maps(first) && Maps(second) && first.Measure != nil && second.Measure != nil:
		return first, errors.New("can hold the input for only one step")
	case Maps(first) && Maps(second):
		return thenMap(first, second), nil
	case !isStateless(first) || !isStateless(second):
		return first, ErrNotOneResult
	}
	each, link := eachOf(first), &relay{next: eachOf(second), limit: most}
	return step.Step{Each: func(out step.Output, record []byte) error {
		link.Output = out
		return each(link, record)
	}}, nil
}

func thenMap(first, second step.Step) step.Step {
	var between []byte
	both := step.Step{Measure: first.Measure, Remembers: max(first.Remembers, second.Remembers)}
	both.Map = func(dst, part []byte) (_ []byte, err error) {
		if between, err = first.Map(between[:0], part); err != nil {
			return dst, err
		}
		return second.Map(dst, between)
	}
	if second.Measure != nil {
		both.Measure = func(part []byte) (err error) {
			if between, err = first.Map(between[:0], part); err != nil {
				return err
			}
			return second.Measure(between)
		}
	}
	return both
}

// A relay is the Output that hands each result to another step.
type relay struct {
	step.Output
	next   step.EachFunc
	limit  limit.Bytes
	result []byte
}

func (r *relay) Write(result []byte) error {
	if err := r.limit.Check(len(result)); err != nil {
		return err
	}
	return r.next(r.Output, result)
}

func (r *relay) WriteMapped(function step.MapFunc, record []byte) (err error) {
	if r.result, err = function(r.result[:0], record); err != nil {
		return err
	}
	return r.Write(r.result)
}
