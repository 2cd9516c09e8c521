package stream

import (
	"strbox/core/engine/input"
	"strbox/core/engine/record"
)

// report tells of bad bytes that follow some text which is yet to be taken.
func (r *Run) report(problem error, before []byte) error {
	return r.Stop(r.check.Report(problem, r.Place(r.options.Framing.CountLines(before))))
}

// takeBlock runs whole records through all stages, and writes the results.
func (r *Run) takeBlock(text []byte, known input.CleanStart) error {
	f := r.Framing()
	r.NoteEnding(f.LastEnding(text))
	r.check.NoteLines(text)
	b, clean := r.check.Survey(text, known)
	if clean {
		return r.endBlock(len(text), r.Take(b))
	}
	if at, problem := r.check.FirstBad(text); at >= 0 { // another file may have had the warning meanwhile
		var good record.Block
		good, b = f.Cut(b, f.Whole(text[:at]))
		if err := r.Take(good); err != nil {
			return err
		}
		if err := r.report(problem, nil); err != nil {
			return err
		}
	}
	return r.endBlock(len(text), r.Take(b))
}

// takeRecord takes a record that no line end closes. hasLines says that a message can name a line within it.
func (r *Run) takeRecord(text []byte, ending record.Ending, hasLines bool) error {
	if at, problem := r.check.FirstBad(text); at >= 0 {
		if !hasLines {
			at = 0
		}
		if err := r.report(problem, text[:at]); err != nil {
			return err
		}
	}
	return r.TakeRecord(text, ending)
}

// takeRest takes what the reader holds at the end of an input: all of it with Options.Whole, or else a last line that has no line end.
func (r *Run) takeRest(rest []byte, more bool) error {
	f := r.options.Framing
	if r.joinsWholeInputs() {
		if more && len(rest) > 0 && f.LastEnding(rest) == record.NoEnding && !r.options.Raw {
			r.reader.SetRest(append(r.reader.Rest(), f.Terminator))
		}
		r.gathered = true
		return nil
	}
	defer r.reader.Discard()
	switch {
	case r.options.Whole:
		return r.takeWhole(rest)
	case len(rest) == 0:
		return nil
	case more:
		return r.takeRecord(rest, r.UsualEnding(), true)
	}
	return r.takeRecord(rest, record.NoEnding, true)
}

// takeWhole takes text as one record, without its last line end.
func (r *Run) takeWhole(text []byte) error {
	ending := record.NoEnding
	if !r.options.Raw {
		text, ending = r.options.Framing.WithoutEnding(text)
	}
	if ending != record.NoEnding {
		r.NoteEnding(ending)
	}
	return r.takeRecord(text, ending, true)
}
