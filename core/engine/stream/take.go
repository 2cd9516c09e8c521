package stream

import (
	"strbox/core/engine/input"
	"strbox/core/engine/record"
)

// report tells of bad bytes that follow some text which is yet to be taken.
func (s *Stream) report(problem error, before []byte) error {
	return s.Stop(s.check.Report(problem, s.Place(s.options.Framing.CountLines(before))))
}

// takeBlock runs whole records through all stages, and writes the results.
func (s *Stream) takeBlock(text []byte, known input.CleanStart) error {
	f := s.Framing()
	s.NoteEnding(f.LastEnding(text))
	s.check.NoteLines(text)
	b, clean := s.check.Survey(text, known)
	if clean {
		return s.endBlock(len(text), s.Take(b))
	}
	if at, problem := s.check.FirstBad(text); at >= 0 { // another file may have had the warning meanwhile
		var good record.Block
		good, b = f.Cut(b, f.Whole(text[:at]))
		if err := s.Take(good); err != nil {
			return err
		}
		if err := s.report(problem, nil); err != nil {
			return err
		}
	}
	return s.endBlock(len(text), s.Take(b))
}

// takeRecord takes a record that no line end closes. hasLines says that a message can name a line within it.
func (s *Stream) takeRecord(text []byte, ending record.Ending, hasLines bool) error {
	if at, problem := s.check.FirstBad(text); at >= 0 {
		if !hasLines {
			at = 0
		}
		if err := s.report(problem, text[:at]); err != nil {
			return err
		}
	}
	return s.TakeRecord(text, ending)
}

// takeRest takes what the reader holds at the end of an input: all of it with Options.Whole,
// or else a last line that has no line end.
func (s *Stream) takeRest(rest []byte, more bool) error {
	f := s.options.Framing
	if s.isOneRecord {
		if more && len(rest) > 0 && f.LastEnding(rest) == record.NoEnding && !s.options.Raw {
			s.reader.SetRest(append(s.reader.Rest(), f.Terminator))
		}
		s.gathered = true
		return nil
	}
	defer s.reader.Discard()
	switch {
	case s.options.Whole:
		return s.takeWhole(rest)
	case len(rest) == 0:
		return nil
	case more:
		return s.takeRecord(rest, s.UsualEnding(), true)
	}
	return s.takeRecord(rest, record.NoEnding, true)
}

// takeWhole takes text as one record, without its last line end.
func (s *Stream) takeWhole(text []byte) error {
	ending := record.NoEnding
	if !s.options.Raw {
		text, ending = s.options.Framing.WithoutEnding(text)
	}
	if ending != record.NoEnding {
		s.NoteEnding(ending)
	}
	return s.takeRecord(text, ending, true)
}
