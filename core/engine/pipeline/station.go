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

// A station is a Stage at work. Text goes through it one way: it is cut into blocks, held if need be,
// parted into plain lines and odd records, shown to the watcher, and run.
type station struct {
	Stage
	options *Options
	// before is the table of the station before, or nil.
	before  *table.Table
	runner  *runner.Runner
	watcher *mistake.Watcher
	// isAhead says that the station works ahead of its turn, on another core.
	isAhead bool

	// source and noun name a record in messages. isOpen says that its input has begun and not ended.
	source, noun string
	isOpen       bool
	// received is the number of lines of the input that have come. lines and records count those that have been run.
	received, lines int64
	records         int
	// partial is pushed text whose record has not ended yet.
	partial []byte
	held    holder
	// stopped is the error, or ErrDone, after which the station takes no more.
	stopped error
	// missed is the error for a marker that the latest input lacks.
	missed error
}

func newStation(stage Stage, options *Options, isFinal bool, next output.Sink) *station {
	s := &station{Stage: stage, options: options, noun: "line"}
	if options.Framing.Standard == record.NUL {
		s.noun = "record"
	}
	if s.Matches == nil {
		s.Matches = new(int64)
	}
	setup := runner.Setup{
		Step: s.Step, Condition: s.Condition, Matches: s.Matches, Framing: options.Framing, Limit: options.MaxRecord,
		KeepsEndings: s.Edits || options.KeepEndings, Ending: options.Framing.Standard, TracksChanges: s.Follower != nil,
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
	return s
}

// framing is that of the current input.
func (s *station) framing() record.Framing {
	if s.Table == nil || s.Table.Layout() == nil {
		return s.options.Framing
	}
	return s.options.Framing.WithSeparator(s.Table.Layout().Separator)
}

// cut is the input.Cutter of the station.
func (s *station) cut(text []byte, scanned int, atEnd bool) (int, error) {
	if s.Table == nil {
		return s.options.Framing.CutLines(text, scanned, atEnd)
	}
	size, err := s.Table.Cut(text, s.options.Framing, atEnd || !s.options.MaxRecord.Allows(len(text)), s.before)
	if err != nil {
		return 0, &stdio.Error{Place: stdio.JoinPlaces(s.Label, s.source), Err: err}
	}
	return size, nil
}

// Push takes the results of the station before, and cuts them again as a pipe would.
func (s *station) Push(results output.Batch) error { return s.push(results.Text, false) }

func (s *station) push(text []byte, atEnd bool) error {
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
func (s *station) takeRecord(text []byte, ending record.Ending) error {
	if line := s.unclosedLine(text); line >= 0 {
		return s.stopAt(errors.New("a quote opens here and is never closed"), line)
	}
	return s.take(record.Single(text, ending))
}

// refuseLong stops at the start of a record that is over the limit.
func (s *station) refuseLong(start []byte) error {
	if line := s.unclosedLine(start); line >= 0 {
		return s.stopAt(fmt.Errorf("a quote opens here and is not closed, so %w", record.ErrTooLong), line)
	}
	return s.stop(record.ErrTooLong)
}

// unclosedLine returns the number of lines before a quote in the next row that is never closed, or -1.
func (s *station) unclosedLine(row []byte) int64 {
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
func (s *station) take(b record.Block) error {
	if s.stopped != nil || len(b.Text) == 0 && !b.IsRecord {
		return s.stopped
	}
	s.watcher.Refresh()
	if s.Measure != nil && s.stop(s.keepForReplay(b)) != nil || s.stop(s.delay(b)) != nil {
		return s.stopped
	}
	s.received += int64(b.Span)
	return nil
}

// Flush hands the results on.
func (s *station) Flush() error {
	if next := s.runner.Next; next != nil {
		drained := s.runner.Drain()
		// An error further on concerns an earlier record, so it comes first.
		s.stopped = cmp.Or(next.Flush(), drained, s.stopped)
	}
	return s.stopped
}

func (s *station) beginInput(name string, isAlone bool) {
	s.source = chars.QuoteName(name)
	s.received, s.lines, s.records = 0, 0, 0
	s.Follower.Restart()
	s.runner.BeginInput(s.options.ShownName(name), isAlone)
}

// endInput takes what is left of the current input, and hands its results on.
func (s *station) endInput() error {
	if len(s.partial) > 0 && s.push(nil, true) == nil && len(s.partial) > 0 {
		_ = s.takeRecord(s.partial, record.NoEnding) // Flush reports it
	}
	s.partial = s.partial[:0]
	if s.isOpen && (s.stopped == nil || s.stopped == step.ErrDone) {
		s.isOpen = false
		if err := cmp.Or(s.release(), s.locate(s.noteMissed(s.runner.Finish(s.EndInput)), "")); err != nil && err != step.ErrDone {
			s.stopped = err
		}
	}
	return s.Flush()
}

// Close ends the input of the station, after an error too, and that of all after it.
func (s *station) Close() error {
	if !s.NoInput {
		_ = s.endInput() // Flush reports it again
	}
	err := s.runner.Finish(s.Step.Flush)
	if err == nil && (s.stopped == nil || s.stopped == step.ErrDone) {
		if err = s.replay(); err == nil {
			err = s.runner.Finish(s.Summary)
		}
	}
	err = firstError(s.Flush(), s.locate(err, ""))
	return firstError(err, s.runner.Next.Close())
}
