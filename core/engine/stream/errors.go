package stream

import (
	"cmp"
	"errors"
	"fmt"

	"strbox/core/engine/stdio"
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/chars"
)

// An Error tells where a run failed.
type Error struct {
	// Place is empty, or like "notes.txt: line 3".
	Place string
	Err   error
	// unreadable says that one input failed, and the run can go on with the next.
	unreadable bool
}

// Unreadable returns the error for an input that the system cannot open or read.
func Unreadable(name string, err error) error {
	return &Error{Place: "cannot read " + cmp.Or(chars.QuoteName(name), "the input"), Err: stdio.Cause(err), unreadable: true}
}

// Unwritable returns the error for a failed write of results.
func Unwritable(err error) error { return &Error{Place: "cannot write", Err: stdio.Cause(err)} }

// IsUnreadable reports whether err concerns just one input, so that the run can go on with the next.
func IsUnreadable(err error) bool {
	located, ok := errors.AsType[*Error](err)
	return ok && located.unreadable
}

func (e *Error) Error() string { return joinPlaces(e.Place, e.Err.Error()) }
func (e *Error) Unwrap() error { return e.Err }

func joinPlaces(outer, inner string) string {
	if outer == "" || inner == "" {
		return outer + inner
	}
	return outer + ": " + inner
}

var (
	errLongRecord = errors.New("the record is too long")
	// ErrLongInput is that of a step which holds more than the limit allows.
	ErrLongInput = errors.New("the input must be held whole, and is too long")
)

// explain adds the way out to the errors that concern the size limit.
func explain(err error, most limit.Bytes) error {
	switch {
	case !errors.Is(err, limit.ErrExceeded) && !errors.Is(err, errLongRecord) && err != ErrLongInput:
		return err
	case memory.LargestRecord() <= int(most):
		return fmt.Errorf("%w: more than %d bytes, which is all that the memory of this process allows", err, memory.LargestRecord())
	}
	return fmt.Errorf("%w: more than %d bytes; --max-record raises the limit", err, most)
}

// firstError returns the first of two results that is a true error, or else ErrDone if either is that.
func firstError(earlier, later error) error {
	if earlier == nil || earlier == ErrDone && later != nil {
		return later
	}
	return earlier
}
