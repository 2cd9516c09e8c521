package pipeline

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/search"
)

// place names the record after so many lines.
func (s *Stage) place(lines int64) string {
	if s.countSkipped != nil {
		lines += s.countSkipped()
	}
	return stdio.JoinPlaces(s.source, s.noun+" "+strconv.FormatInt(lines+1, 10))
}

// stop notes err, if any, as the end of the stage. Its place is the next record to come, unless it has one.
func (s *Stage) stop(err error) error { return s.stopAt(err, s.received) }

// stopAt is stop for the record after so many lines.
func (s *Stage) stopAt(err error, lines int64) error {
	if err != nil && s.stopped == nil {
		s.stopped, s.received = s.locate(err, s.place(lines)), lines
	}
	return s.stopped
}

func (s *Stage) locate(err error, place string) error {
	if _, located := errors.AsType[*stdio.Error](err); located || err == nil || err == step.ErrDone {
		return err
	}
	return &stdio.Error{Place: stdio.JoinPlaces(s.Label, place), Err: explain(err, s.options.MaxRecord)}
}

// explain adds the way out to the errors that concern the size limit.
func explain(err error, most limit.Bytes) error {
	isOfRecord := errors.Is(err, limit.ErrExceeded) || errors.Is(err, record.ErrTooLong)
	isOfHolding := err == step.ErrLongInput || err == limit.ErrHeld
	switch {
	case !isOfRecord && !isOfHolding:
		return err
	case memory.LargestRecord() <= int(most):
		return fmt.Errorf("%w: more than %d bytes, which is all that the memory of this process allows",
			err, memory.LargestRecord())
	}
	return fmt.Errorf("%w: more than %d bytes; --max-record raises the limit", err, most)
}

// firstError returns the first of two results that is a true error, or else ErrDone if either is that.
func firstError(earlier, later error) error {
	if earlier == nil || earlier == step.ErrDone && later != nil {
		return later
	}
	return earlier
}

// noteMissed keeps the error of a missing marker, which does not stop the stage, and returns any other.
func (s *Stage) noteMissed(err error) error {
	if !errors.Is(err, search.ErrNoMarker) && !errors.Is(err, search.ErrBadMarkers) {
		return err
	}
	// The marker may be in a part that has not been read. That is too little to change a file by.
	if s.stopped == nil || s.options.InPlace {
		s.missed = s.locate(err, s.source)
	}
	return nil
}

// TakeMissed returns and forgets the error for a marker that the input which has just ended lacks, or nil.
func (p *Pipeline) TakeMissed() (err error) {
	for _, s := range p.stages {
		err, s.missed = cmp.Or(err, s.missed), nil
	}
	return err
}
