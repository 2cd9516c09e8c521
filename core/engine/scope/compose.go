package scope

import (
	"errors"

	"strbox/core/engine/pipeline"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
)

// ErrNotOneResult means that a step has no Map.
var ErrNotOneResult = errors.New("needs one result for each record, which this call does not give")

// Compose returns one stage with the effect of all. Each step gets the results
// of the one before as they are, without cutting them at line ends.
func Compose(stages []pipeline.Stage, most limit.Bytes) (pipeline.Stage, error) {
	var whole step.Step
	members := pipeline.All(stages)
	for i, member := range members {
		next, err := flatten(member)
		next = member.Watched(next)
		if i > 0 && err == nil {
			next, err = then(whole, next, most)
		}
		if err != nil {
			return pipeline.Stage{}, err
		}
		whole = next
	}
	return pipeline.Group(members, whole), nil
}

// flatten returns the step that decides on each record itself, as the Condition of its stage would.
func flatten(stage *pipeline.Stage) (step.Step, error) {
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
	inner, decide := stage.Step, decider()
	if measure := inner.Measure; measure != nil {
		decide := decider()
		inner.Measure = func(record []byte) error {
			if decide(record) != step.Apply {
				return nil
			}
			return measure(record)
		}
	}
	if !inner.Maps() {
		each := inner.AsEach()
		return inner.WithEach(func(out step.Output, record []byte) error {
			return decide(record).CarryOut(each, out, record)
		}), nil
	}
	return inner.WithMap(func(dst, record []byte) ([]byte, error) {
		if decide(record) != step.Apply {
			return step.Copy(dst, record)
		}
		return inner.Map(dst, record)
	}), nil
}

// then returns the second step, wrapped so that it gets the results of the first.
func then(first, second step.Step, most limit.Bytes) (step.Step, error) {
	isStateless := func(s step.Step) bool { return (&pipeline.Stage{Step: s}).Memory() == step.Nothing }
	bothMap := first.Maps() && second.Maps()
	switch {
	case bothMap && first.Measure != nil && second.Measure != nil:
		return first, errors.New("can hold the input for only one step")
	case first.End != nil || first.Flush != nil: // what those write would pass the second by
		return first, ErrNotOneResult
	case bothMap:
		return thenMap(first, second), nil
	case !isStateless(first) || !isStateless(second):
		return first, ErrNotOneResult
	}
	each, link := first.AsEach(), &relay{next: second.AsEach(), limit: most}
	return second.WithEach(func(out step.Output, record []byte) error {
		link.Output = out
		return each(link, record)
	}), nil
}

func thenMap(first, second step.Step) step.Step {
	var between []byte
	both := second.WithMap(func(dst, part []byte) (_ []byte, err error) {
		if between, err = first.Map(between[:0], part); err != nil {
			return dst, err
		}
		return second.Map(dst, between)
	})
	both.Remembers, both.AnyOrder = max(first.Remembers, second.Remembers), false
	both.Measure = first.Measure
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
