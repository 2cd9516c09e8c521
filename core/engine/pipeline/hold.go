package pipeline

import (
	"bytes"

	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
)

// A holder has the records that a stage cannot run yet, or must run again.
type holder struct {
	// waiting has the last records, of which a Condition must know that they are the last.
	waiting record.Queue
	// inputs has all that Measure has seen, in size bytes.
	inputs []heldInput
	size   int
}

type heldInput struct {
	source string
	layout *table.Layout
	blocks []record.Block
}

// delay runs a block, but for as many last records as a count from the end calls for.
func (s *Stage) delay(b record.Block) error {
	ahead := s.Condition.LookAhead()
	if ahead == 0 {
		return s.part(b)
	}
	err := s.held.waiting.Push(s.framing(), b, ahead, s.part)
	if err != nil || s.options.MaxRecord.Allows(s.held.waiting.Size-1) {
		return err
	}
	return step.ErrLongInput
}

// release runs what has been delayed, at the end of an input.
func (s *Stage) release() error {
	if s.Condition == nil {
		return nil
	}
	s.Condition.SetCount(s.index() + s.held.waiting.Count)
	err := s.held.waiting.Release(s.framing(), 0, s.part)
	missed := s.Condition.EndInput()
	if s.runner.Measuring || s.Measure == nil {
		_ = s.noteMissed(missed) // it has no other error
	}
	return err
}

// keepForReplay copies a block that is about to be measured.
func (s *Stage) keepForReplay(b record.Block) error {
	h := &s.held
	if room := s.options.MaxRecord.Cap(h.size+b.SizeAsLines()) + 1 - h.size; room < b.SizeAsLines() {
		if !b.IsRecord {
			s.received += int64(s.options.Framing.CountLines(b.Text[:max(room, 0)]))
		}
		return step.ErrLongInput
	}
	if s.received == 0 {
		h.inputs = append(h.inputs, heldInput{source: s.source})
	}
	current := &h.inputs[len(h.inputs)-1]
	if s.Table != nil {
		current.layout = s.Table.Layout()
	}
	b.Text = bytes.Clone(b.Text)
	current.blocks = append(current.blocks, b)
	h.size += b.SizeAsLines()
	return nil
}

// replay runs the step on all that has been measured.
func (s *Stage) replay() error {
	s.runner.Measuring, s.watcher = false, nil
	if s.Table != nil {
		s.Table.Restart()
	}
	for _, input := range s.held.inputs {
		s.source, s.lines, s.records = input.source, 0, 0
		if s.Table != nil {
			s.Table.Adopt(input.layout, true)
		}
		for i, b := range input.blocks {
			input.blocks[i] = record.Block{} // the steps after this one may need the memory
			if err := s.delay(b); err != nil {
				return err
			}
		}
		if err := s.release(); err != nil {
			return err
		}
	}
	return nil
}
