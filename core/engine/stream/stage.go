package stream

import (
	"cmp"
	"errors"
	"strconv"

	"strbox/core/text/vector"
)

// A stage runs one step: it cuts text into records and ends their results.
type stage struct {
	step    Step
	options *Options
	framing
	out Output
	// keeps says that results end as their records did.
	keeps bool
	// usual is the ending for results that have no line end of their own to keep.
	usual Ending
	// unended says that the latest record lacked the ending that the stage would keep.
	unended bool

	// source and noun name a record in errors, and seen counts those that are done.
	source, noun string
	seen         int64
	// partial is pushed text whose line has not ended yet.
	partial []byte
	// stopped is the error, or ErrDone, after which the stage takes no more.
	stopped error

	watchers []watcher
	// isWorker says that the stage runs ahead of its turn.
	isWorker bool

	terminators vector.Offsets
	stripped    []byte
}

// newStages links a stage for each step, in order. The last drains to end,
// which may be nil. final says that the last step is the last of the run.
func newStages(steps []Step, options *Options, final bool, end sink) []*stage {
	stages := make([]*stage, len(steps))
	for i := len(steps) - 1; i >= 0; i-- {
		s := &stage{step: steps[i], options: options, framing: newFraming(options), noun: "line"}
		s.watchers = options.Warnings.watchers(i, s.step.Watches)
		s.usual, s.keeps = s.standard, s.step.Edits || options.KeepEndings
		s.out = Output{ending: s.standard, separator: s.step.Separator, limit: options.MaxRecord, capacity: drainSize, next: end}
		if final && i == len(steps)-1 && options.Ending != NoEnding {
			s.out.ending, s.keeps = options.Ending, false
		}
		if s.step.OwnsNewline && s.out.ending != NUL {
			s.out.ending, s.keeps = NoEnding, false
		}
		if s.step.Separator != nil && end != nil {
			s.out.next = &withholder{next: end, separator: s.step.Separator}
		}
		if s.step.Preview != nil {
			s.step = holding(s.step, options.MaxRecord)
		}
		if options.Null {
			s.noun = "record"
		}
		stages[i], end = s, s
	}
	return stages
}

// place names the record after those that are done.
func (s *stage) place() string {
	return joinPlaces(s.source, s.noun+" "+strconv.FormatInt(s.seen+1, 10))
}

// stop notes err, if any, as the end of the stage, and gives it its place.
func (s *stage) stop(err error) error {
	if err != nil {
		s.stopped = s.locate(err, s.place())
	}
	return s.stopped
}

func (s *stage) locate(err error, place string) error {
	if _, located := errors.AsType[*Error](err); located || err == nil || err == ErrDone {
		return err
	}
	return &Error{Place: joinPlaces(s.step.Label, place), Err: explain(err, s.out.limit)}
}

// push takes the results of the stage before, and cuts them again as a pipe would.
func (s *stage) push(results batch) error {
	if s.stopped != nil || s.step.NoInput {
		return s.stopped
	}
	text := results.text
	size := s.wholeLines(text)
	if size > 0 && len(s.partial) > 0 {
		_, _, rest := s.firstLine(text)
		line := append(s.partial, text[:len(text)-len(rest)]...)
		text, size, s.partial = rest, size-(len(text)-len(rest)), line[:0]
		if err := s.lines(line, vector.Survey(line, s.terminator)); err != nil {
			return err
		}
	}
	if err := s.lines(text[:size], vector.Survey(text[:size], s.terminator)); err != nil {
		return err
	}
	if !s.out.limit.Allows(len(s.partial) + len(text) - size - len("\r")) {
		return s.stop(errLongRecord)
	}
	s.partial = append(s.out.limit.Grow(s.partial, len(text)-size), text[size:]...)
	return nil
}

func (s *stage) found() int64 {
	if s.step.Found == nil {
		return 0
	}
	return *s.step.Found
}

func (s *stage) setFound(count int64) {
	if s.step.Found != nil {
		*s.step.Found = count
	}
}

func (s *stage) flush() error {
	s.warnOfFindings()
	if s.out.next == nil {
		return nil
	}
	// An error further on concerns an earlier record, so it comes first.
	drained := s.out.drain()
	if err := s.out.next.flush(); err != nil || drained != nil {
		s.stopped = cmp.Or(err, drained)
	}
	return s.stopped
}

// close ends the input of the stage, after an error too, and of all after it.
func (s *stage) close() error {
	if s.stopped == nil && len(s.partial) > 0 {
		s.out.reserve(len(s.partial))
		_ = s.stop(s.single(s.partial, NoEnding)) // flush reports it
	}
	var err error
	if failed := s.stopped != nil && s.stopped != ErrDone; s.step.Finish != nil && !(failed && s.step.Summarizes) {
		if s.out.recordStart = len(s.out.text); s.keeps {
			s.out.ending = s.usual
		}
		if err = s.locate(s.step.Finish(&s.out), ""); s.unended && len(s.out.text) > s.out.recordStart {
			s.out.dropLastEnding()
		}
	}
	err = firstError(s.flush(), err)
	return firstError(err, s.out.next.close())
}
