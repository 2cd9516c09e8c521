// Package scope confines a step to parts of each record.
package scope

import (
	"errors"

	"strbox/core/engine/stream"
	"strbox/core/text/limit"
	"strbox/core/text/split"
)

// Parts calls visit with the bounds of some parts of a record, from left to right.
type Parts func(record []byte, visit func(start, end int) error) error

// Fields returns the Parts that are the listed fields, each once.
func Fields(separator split.Separator, list split.List) Parts {
	fields := split.NewSplitter(separator, split.Options{})
	return func(record []byte, visit func(start, end int) error) error {
		fields.Reset(record)
		for index := fields.NextListed(list, 0); index >= 0; index = fields.NextListed(list, index+1) {
			start, end, ok := fields.Bounds(index)
			if !ok {
				break
			}
			if err := visit(start, end); err != nil {
				return err
			}
		}
		return nil
	}
}

var errNotOneResult = errors.New("needs one result for each record, which this call does not give")

// Confine returns a stage that runs the given ones, in turn, on each of the parts.
// All other bytes of the line stay.
func Confine(stages []stream.Stage, parts Parts, most limit.Bytes) (stream.Stage, error) {
	inner, err := compose(stages)
	if err != nil {
		return stream.Stage{}, err
	}
	confined := stream.Stage{Matches: stages[len(stages)-1].Matches, Edits: true}
	if len(stages) == 1 {
		confined.Label = stages[0].Label
	}
	for _, watch := range stages[0].Watches {
		confined.Watches = append(confined.Watches, watch.OnlyAbsence())
	}
	mapLine := mapParts(inner.Func, parts, most)
	if inner.Measure == nil {
		confined.Step = stream.Map{Func: mapLine}
	} else {
		confined.Step = stream.TwoPass{Measure: measureParts(inner.Measure, parts), Func: mapLine}
	}
	return confined, nil
}

func mapParts(function stream.MapFunc, parts Parts, most limit.Bytes) stream.MapFunc {
	// These stand outside the functions, so that no record makes a closure.
	var record, result []byte
	var done, base int
	mapPart := func(start, end int) (err error) {
		result = append(result, record[done:start]...)
		if result, err = function(result, record[start:end]); err != nil {
			return err
		}
		done = end
		return most.Check(len(result) - base)
	}
	return func(dst, line []byte) ([]byte, error) {
		record, done = line, 0
		result, base = dst, len(dst)
		err := parts(line, mapPart)
		dst = append(result, line[done:]...)
		record, result = nil, nil // a huge one must not stay alive
		return dst, err
	}
}

func measureParts(measure func(part []byte) error, parts Parts) func(line []byte) error {
	var record []byte
	measurePart := func(start, end int) error { return measure(record[start:end]) }
	return func(line []byte) error {
		record = line
		return parts(line, measurePart)
	}
}

// compose returns one step with the effect of all. Its Measure is nil if it needs only one pass.
func compose(stages []stream.Stage) (stream.TwoPass, error) {
	var last stream.TwoPass
	switch step := stages[len(stages)-1].Step.(type) {
	case stream.Map:
		last.Func = step.Func
	case stream.TwoPass:
		last = step
	default:
		return last, errNotOneResult
	}
	if len(stages) == 1 {
		return last, nil
	}
	earlier, err := compose(stages[:len(stages)-1])
	if err != nil {
		return last, err
	}
	if earlier.Measure != nil && last.Measure != nil {
		return last, errors.New("can hold the input for only one step")
	}
	var between []byte
	both := stream.TwoPass{Measure: earlier.Measure}
	both.Func = func(dst, part []byte) (_ []byte, err error) {
		if between, err = earlier.Func(between[:0], part); err != nil {
			return dst, err
		}
		return last.Func(dst, between)
	}
	if last.Measure != nil {
		both.Measure = func(part []byte) (err error) {
			if between, err = earlier.Func(between[:0], part); err != nil {
				return err
			}
			return last.Measure(between)
		}
	}
	return both, nil
}
