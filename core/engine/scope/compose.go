package scope

import (
	"errors"

	"strbox/core/engine/stream"
)

// A Mapping is a step with one result for each record. Measure is nil unless it takes two passes.
type Mapping struct {
	Measure func(record []byte) error
	Func    stream.MapFunc
}

// ErrNotOneResult means that a step is no Mapping.
var ErrNotOneResult = errors.New("needs one result for each record, which this call does not give")

// MappingOf returns a step as a Mapping, if it is one.
func MappingOf(step stream.Step) (m Mapping, ok bool) {
	if twoPass, ok := step.(stream.TwoPass); ok {
		m.Measure, step = twoPass.Measure, twoPass.Then
	}
	mapStep, ok := step.(stream.Map)
	m.Func = mapStep.Func
	return m, ok
}

// Step returns the Mapping as a step.
func (m Mapping) Step() stream.Step {
	if m.Measure == nil {
		return stream.Map{Func: m.Func}
	}
	return stream.TwoPass{Measure: m.Measure, Then: stream.Map{Func: m.Func}}
}

// Compose returns one stage with the effect of all. Each step gets the results
// of the one before as they are, without cutting them at line ends.
func Compose(stages []stream.Stage) (stream.Stage, error) {
	whole := stages[0]
	for _, next := range stages[1:] {
		step, err := composeSteps(whole.Step, next.Step)
		if err != nil {
			return whole, err
		}
		whole = stream.Stage{Step: step, Matches: next.Matches, NeedsMatch: next.NeedsMatch, OwnsNewline: next.OwnsNewline, Watches: whole.Watches}
	}
	return whole, nil
}

func composeSteps(first, second stream.Step) (stream.Step, error) {
	a, aMaps := MappingOf(first)
	b, bMaps := MappingOf(second)
	switch {
	case aMaps && bMaps && a.Measure != nil && b.Measure != nil:
		return nil, errors.New("can hold the input for only one step")
	case aMaps && bMaps:
		return a.then(b).Step(), nil
	case isStateless(first) && isStateless(second):
		return stream.Each{Func: stream.EachOf(first).Then(stream.EachOf(second))}, nil
	}
	return nil, ErrNotOneResult
}

func isStateless(step stream.Step) bool {
	switch step.(type) {
	case stream.Map, stream.Each:
		return true
	}
	return false
}

func (m Mapping) then(next Mapping) Mapping {
	var between []byte
	both := Mapping{Measure: m.Measure}
	both.Func = func(dst, part []byte) (_ []byte, err error) {
		if between, err = m.Func(between[:0], part); err != nil {
			return dst, err
		}
		return next.Func(dst, between)
	}
	if next.Measure != nil {
		both.Measure = func(part []byte) (err error) {
			if between, err = m.Func(between[:0], part); err != nil {
				return err
			}
			return next.Measure(between)
		}
	}
	return both
}
