package pipeline

import (
	"cmp"
	"errors"

	"strbox/core/engine/mistake"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/resource/memory"
)

// errUnusual means that a stage which works ahead has met something that must wait for its turn.
var errUnusual = errors.New("the block must be taken in its turn")

// part runs a block as plain lines as far as it can, and its other records one by one.
func (s *Stage) part(b record.Block) (err error) {
	f := s.framing()
	if b.IsRecord {
		return s.runRecord(b)
	}
	// Lines are not checked for their size, and all end in the terminator.
	oneByOne := len(b.Text) > memory.Huge || !s.options.MaxRecord.Allows(len(b.Text)) || f.HasLoneCRs(b)
	for len(b.Text) > 0 && (oneByOne || s.Table != nil && s.Table.InTop()) {
		size := f.First(b.Text)
		if size == 0 {
			return errUnusual
		}
		next := f.Record(b.Text[:size])
		if err := s.runRecord(next); err != nil {
			return err
		}
		b.Text, b.Span = b.Text[size:], b.Span-next.Span
	}
	if len(b.Text) == 0 {
		return nil
	}
	if f.Separator == 0 {
		return s.watch(b)
	}
	done := 0
	for rows := range s.Table.Rows.Stretches(f.Dialect(), b.Text, s.Table.Layout().Cells) {
		done = rows.End
		if rows.Odd {
			err = s.runRecord(f.Record(b.Text[rows.Start:rows.End]))
		} else {
			err = s.watch(record.Block{Lines: b.Slice(rows.Start, rows.End), Span: rows.Rows})
		}
		if err != nil {
			return err
		}
	}
	if done < len(b.Text) {
		return errUnusual
	}
	return nil
}

func (s *Stage) runRecord(b record.Block) error {
	if !s.options.MaxRecord.Allows(len(b.Text)) {
		return s.stopAt(record.ErrTooLong, s.lines)
	}
	if s.Table == nil || !s.Table.CSV {
		return s.watch(b)
	}
	err := s.Table.CheckRow(b.Text)
	line := s.lines
	if err == nil {
		err = s.watch(b)
	}
	if err == nil && !s.runner.Measuring {
		err = s.Table.CheckResults(b.Text, s.runner.Latest())
	}
	return s.stopAt(err, line)
}

// watch runs plain lines or one record, and stops on the way at each record that a watch seeks.
func (s *Stage) watch(b record.Block) error {
	isTop := s.Table != nil && s.Table.InTop()
	if s.Table != nil && s.records == 0 && !s.isAhead {
		for _, doubt := range s.Table.Layout().Doubts {
			s.warn(doubt)
		}
	}
	for search, found, at := s.watcher.Seek(&b, isTop); search != nil; search, found, at = s.watcher.Seek(&b, isTop) {
		if s.isAhead {
			return errUnusual
		}
		// The lines before it may end the run, and then it does not count.
		var before record.Block
		if at > 0 {
			before, b = s.options.Framing.Cut(b, at)
		}
		if err := cmp.Or(s.run(&before, false), s.Flush()); err != nil {
			return err
		}
		s.watcher.Settle(search, found, stdio.JoinPlaces(s.Label, s.place(s.lines)))
	}
	return s.run(&b, isTop)
}

func (s *Stage) warn(warning mistake.Warning) {
	warning.Message = stdio.JoinPlaces(s.source, warning.Message)
	s.options.Warnings.Give(warning)
}

// index returns that of the next record, for a Condition. A line that names the separator is no record there.
func (s *Stage) index() int {
	if s.Table != nil && s.Table.Layout() != nil && s.Table.Layout().Declared {
		return s.records - 1
	}
	return s.records
}

// run counts a block, and runs the step on it.
func (s *Stage) run(b *record.Block, isTop bool) (err error) {
	if len(b.Text) == 0 && !b.IsRecord {
		return nil
	}
	b.Line, b.Index = s.lines, s.index()
	verdict := step.Apply
	if isTop {
		verdict = s.Table.NextOfTop()
	}
	if !isTop && !s.runner.Measuring {
		s.Follower.Take(b)
	}
	s.runner.ReadsAll = s.Table != nil && (s.Table.KeepsLoose || s.Table.InTop()) || s.Follower.WantsMore()
	if isTop {
		err = s.runner.TakeAs(verdict, b)
	} else {
		s.watcher.Count(b)
		err = s.runner.Take(b)
	}
	if b.IsRecord {
		s.records++
	} else {
		s.records += b.Span
	}
	s.lines += int64(b.Span)
	switch {
	case err == nil:
		return nil
	case err == step.ErrDone && b.IsRecord:
		return s.stopAt(err, s.lines)
	}
	return s.stopAt(err, s.runner.LinesBefore())
}
