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

// Confine returns a step that runs the given ones, in turn, on each of the parts.
// All other bytes of the line stay.
func Confine(steps []stream.Step, parts Parts, most limit.Bytes) (stream.Step, error) {
	inner, err := compose(steps)
	if err != nil {
		return stream.Step{}, err
	}
	// These stand outside the functions, so that no record makes a closure.
	var record, result []byte
	var done, base int
	mapPart := func(start, end int) (err error) {
		if result, err = inner.Map(append(result, record[done:start]...), record[start:end]); err != nil {
			return err
		}
		done = end
		return most.Check(len(result) - base)
	}
	confined := stream.Step{Label: inner.Label, Found: inner.Found, Edits: true}
	confined.Map = func(dst, line []byte) ([]byte, error) {
		record, result, done, base = line, dst, 0, len(dst)
		err := parts(line, mapPart)
		dst, record, result = append(result, line[done:]...), nil, nil
		return dst, err
	}
	if inner.Preview != nil {
		previewPart := func(start, end int) error { return inner.Preview(record[start:end]) }
		confined.Preview = func(line []byte) error {
			record = line
			return parts(line, previewPart)
		}
	}
	return confined, nil
}

// compose returns one step with the effect of all.
func compose(steps []stream.Step) (stream.Step, error) {
	last := steps[len(steps)-1]
	if last.Map == nil || last.Separator != nil {
		return last, errNotOneResult
	}
	if len(steps) == 1 {
		return last, nil
	}
	earlier, err := compose(steps[:len(steps)-1])
	if err == nil && earlier.Preview != nil && last.Preview != nil {
		err = errors.New("can hold the input for only one step")
	}
	var between []byte
	both := stream.Step{Found: last.Found, Preview: earlier.Preview}
	both.Map = func(dst, part []byte) (_ []byte, err error) {
		if between, err = earlier.Map(between[:0], part); err != nil {
			return dst, err
		}
		return last.Map(dst, between)
	}
	if last.Preview != nil {
		both.Preview = func(part []byte) (err error) {
			if between, err = earlier.Map(between[:0], part); err != nil {
				return err
			}
			return last.Preview(between)
		}
	}
	return both, err
}
