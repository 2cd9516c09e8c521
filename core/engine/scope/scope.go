// Package scope confines steps to parts of each record.
package scope

import (
	"bytes"

	"strbox/core/engine/step"
	"strbox/core/engine/table"
	"strbox/core/resource/limit"
	"strbox/core/text/csv"
)

// Parts calls visit with the bounds of some parts of a record, from left to right.
type Parts func(record []byte, visit func(start, end int) error) error

// Fields returns the Parts that are the listed fields, each once.
func Fields(fields *step.Fields) Parts {
	return func(record []byte, visit func(start, end int) error) error {
		fields.Reset(record)
		for index := fields.NextListed(fields.List, 0); index >= 0; index = fields.NextListed(fields.List, index+1) {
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

// InParts returns the step that runs one which Maps on each of the parts. All other bytes of the record stay.
func InParts(m step.Step, parts Parts, most limit.Bytes) step.Step {
	// These stand outside the functions, so that no record makes a closure.
	var record, result []byte
	var done, base int
	mapPart := func(start, end int) (err error) {
		result = append(result, record[done:start]...)
		if result, err = m.Map(result, record[start:end]); err != nil {
			return err
		}
		done = end
		return most.Check(len(result) - base)
	}
	confined := m.WithMap(func(dst, line []byte) ([]byte, error) {
		record, done = line, 0
		result, base = dst, len(dst)
		err := parts(line, mapPart)
		dst = append(result, line[done:]...)
		record, result = nil, nil // a huge one must not stay alive
		return dst, err
	})
	if m.Measure != nil {
		measurePart := func(start, end int) error { return m.Measure(record[start:end]) }
		confined.Measure = func(line []byte) error {
			record = line
			return parts(line, measurePart)
		}
	}
	return confined
}

// InCell returns the step that runs one which Maps on the text of a cell of CSV, and writes a cell again.
func InCell(m step.Step, rows *table.Table, terminator byte) step.Step {
	var text, scratch, result []byte
	var layout *table.Layout
	var quoter *csv.Quoter
	confined := m.WithMap(func(dst, cell []byte) (_ []byte, err error) {
		text, scratch = csv.Text(cell, scratch[:0])
		if result, err = m.Map(result[:0], text); err != nil {
			return dst, err
		}
		if bytes.Equal(result, text) {
			return append(dst, cell...), nil
		}
		if layout != rows.Layout() {
			layout = rows.Layout()
			quoter = csv.NewQuoter([]byte{csv.Written(layout.Separator)}, terminator)
		}
		return quoter.AppendEdited(dst, cell, result), nil
	})
	if m.Measure != nil {
		confined.Measure = func(cell []byte) error {
			text, scratch = csv.Text(cell, scratch[:0])
			return m.Measure(text)
		}
	}
	return confined
}
