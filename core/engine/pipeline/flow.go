package pipeline

import (
	"cmp"
	"errors"
	"fmt"

	"strbox/core/engine/mistake"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/runner"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
	"strbox/core/text/chars"
	"strbox/core/text/csv"
)

// state is what a Stage keeps while it works.
type state struct {
	options *Options
	// before is the table of the stage before, or nil.
	before  *table.Table
	runner  *runner.Runner
	watcher *mistake.Watcher
	// isAhead says that the stage works ahead of its turn, on another core.
	isAhead bool

	// source and noun name a record in messages. isOpen says that its input has begun and not ended.
	source, noun string
	isOpen       bool
	// received is the number of lines of the input that have come. lines and records count those that have been run.
	received, lines int64
	records         int
	// countSkipped is nil unless the first lines of the input have not come.
	countSkipped func() int64
	// partial is pushed text whose record has not ended yet.
	partial []byte
	held    holder
	// stopped is the error, or ErrDone, after which the stage takes no more.
	stopped error
	// missed is the error for a marker that the latest input lacks.
	missed error

	// A member has its group, and of the above just a watcher.
	// getsEndings says that in a pipe its lines would end as those of the input.
	group       *Stage
	getsEndings bool
	lastChange  int64
}

// start sets the stage to work. isFinal says that it is the last of the job.
func (s *Stage) start(options *Options, isFinal bool, next output.Sink) {
	s.state = state{options: options, noun: "line"}
	if options.Framing.Standard == record.NUL {
		s.noun = "record"
	}
	if s.Matches == nil {
		s.Matches = new(int64)
	}
	setup := runner.Setup{
		Step:          s.Step,
		Condition:     s.Condition,
		TracksChanges: s.Follower != nil,
		Matches:       s.Matches,
		Framing:       options.Framing,
		KeepsEndings:  s.Edits || options.KeepEndings,
		Ending:        options.Framing.Standard,
		Limit:         options.MaxRecord,
	}
	if isFinal && options.Ending != record.NoEnding {
		setup.KeepsEndings, setup.Ending = false, options.Ending
		setup.LeavesUnended = s.ConvertsEndings && options.Ending != record.NUL
	}
	if s.OwnsNewline && setup.Ending != record.NUL {
		setup.KeepsEndings, setup.Ending = false, record.NoEnding
	}
	if s.Table != nil {
		setup.Filter = s.Table.EmptyRows()
	}
	s.runner = runner.New(setup, next)
	s.runner.Measuring = s.Measure != nil
	s.join()
}

// framing is that of the current input.
func (s *Stage) framing() record.Framing {
	if s.Table == nil || s.Table.Layout() == nil {
		return s.options.Framing
	}
	return s.options.Framing.WithSeparator(s.Table.Layout().Separator)
}

// cut is the input.Cutter of the stage.
func (s *Stage) cut(text []byte, scanned int, atEnd bool) (int, error) {
	if s.Table == nil {
		return s.options.Framing.CutLines(text, scanned, atEnd)
	}
	size, err := s.Table.Cut(text, s.options.Framing, atEnd || !s.options.MaxRecord.Allows(len(text)), s.before)
	if err != nil {
		return 0, &stdio.Error{Place: stdio.JoinPlaces(s.Label, s.source), Err: err}
	}
	return size, nil
}

// Push takes the results of the stage before, and cuts them again as a pipe would.
func (s *Stage) Push(results output.Batch) error { return s.push(results.Text, false) }

func (s *Stage) push(text []byte, atEnd bool) error {
	if s.stopped != nil || s.NoInput {
		return s.stopped
	}
	scanned := len(s.partial)
	if scanned > 0 {
		s.partial = append(s.options.MaxRecord.Grow(s.partial, len(text)), text...)
		text = s.partial
	}
	size, err := s.cut(text, scanned, atEnd)
	if s.stop(err) != nil || s.take(s.options.Framing.Block(text[:size])) != nil {
		return s.stopped
	}
	if size > 0 || scanned == 0 {
		s.partial = append(s.options.MaxRecord.Grow(s.partial[:0], len(text)-size), text[size:]...)
	}
	if !s.options.MaxRecord.Allows(len(s.partial) - len("\r")) {
		return s.refuseLong(s.partial)
	}
	return nil
}

// takeRecord takes a record that has not been cut from a text, and so may have a quote that is never closed.
func (s *Stage) takeRecord(text []byte, ending record.Ending) error {
	if line := s.unclosedLine(text); line >= 0 {
		return s.stopAt(errors.New("a quote opens here and is never closed"), line)
	}
	return s.take(record.Single(text, ending))
}

// refuseLong stops at the start of a record that is over the limit.
func (s *Stage) refuseLong(start []byte) error {
	if line := s.unclosedLine(start); line >= 0 {
		return s.stopAt(fmt.Errorf("a quote opens here and is not closed, so %w", record.ErrTooLong), line)
	}
	return s.stop(record.ErrTooLong)
}

// unclosedLine returns the number of lines before a quote in the next row that is never closed, or -1.
func (s *Stage) unclosedLine(row []byte) int64 {
	f := s.framing()
	if f.Separator == 0 {
		return -1
	}
	switch at := csv.IndexUnclosed(row, f.Separator); {
	case at < 0:
		return -1
	case s.noun == stringNoun:
		return s.received
	default:
		return s.received + int64(f.CountLines(row[:at]))
	}
}

// take takes the next block of whole records.
func (s *Stage) take(b record.Block) error {
	if s.stopped != nil || len(b.Text) == 0 && !b.IsRecord {
		return s.stopped
	}
	s.watcher.Refresh()
	for _, member := range s.members {
		member.watcher.Refresh()
	}
	if s.Measure != nil && s.stop(s.keepForReplay(b)) != nil || s.stop(s.delay(b)) != nil {
		return s.stopped
	}
	s.received += int64(b.Span)
	return nil
}

// Flush hands the results on.
func (s *Stage) Flush() error {
	if next := s.runner.Next; next != nil {
		drained := s.runner.Drain()
		// An error further on concerns an earlier record, so it comes first.
		s.stopped = cmp.Or(next.Flush(), drained, s.stopped)
	}
	return s.stopped
}

func (s *Stage) beginInput(name string, isAlone bool) {
	s.source = chars.QuoteName(name)
	s.received, s.lines, s.records, s.countSkipped = 0, 0, 0, nil
	s.Follower.Restart()
	for _, member := range s.members {
		member.Follower.Restart()
		member.lastChange = 0
	}
	s.runner.BeginInput(s.options.ShownName(name), isAlone)
}

// endInput takes what is left of the current input, and hands its results on.
func (s *Stage) endInput() error {
	if len(s.partial) > 0 && s.push(nil, true) == nil && len(s.partial) > 0 {
		_ = s.takeRecord(s.partial, record.NoEnding) // Flush reports it
	}
	s.partial = s.partial[:0]
	if s.isOpen && (s.stopped == nil || s.stopped == step.ErrDone) {
		s.isOpen = false
		err := cmp.Or(s.release(), s.locate(s.noteMissed(s.end(step.OneInput)), ""))
		if err != nil && err != step.ErrDone {
			s.stopped = err
		}
	}
	return s.Flush()
}

// end calls the step's End, if what it remembers is what has just ended.
func (s *Stage) end(ended step.Memory) error {
	if s.Remembers != ended {
		return nil
	}
	return s.runner.Finish(s.End)
}

// Close ends the input of the stage, after an error too, and that of all after it.
func (s *Stage) Close() error {
	if !s.NoInput {
		_ = s.endInput() // Flush reports it again
	}
	err := s.runner.Finish(s.Step.Flush)
	if err == nil && (s.stopped == nil || s.stopped == step.ErrDone) {
		if err = s.replay(); err == nil {
			err = s.end(step.AllInputs)
		}
	}
	err = firstError(s.Flush(), s.locate(err, ""))
	return firstError(err, s.runner.Next.Close())
}
