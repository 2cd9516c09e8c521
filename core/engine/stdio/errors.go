package stdio

import (
	"cmp"
	"errors"
	"io/fs"
	"os"

	"strbox/core/text/chars"
)

// An Error tells where a run failed.
type Error struct {
	// Place is empty, or like "notes.txt: line 3".
	Place string
	Err   error
	// OfOneInput says that the run can go on with the next input.
	OfOneInput bool
}

func (e *Error) Error() string { return JoinPlaces(e.Place, e.Err.Error()) }
func (e *Error) Unwrap() error { return e.Err }

// Unreadable returns the error for an input that the system cannot open or read.
func Unreadable(name string, err error) error {
	return &Error{Place: "cannot read " + cmp.Or(chars.QuoteName(name), "the input"), Err: Cause(err), OfOneInput: true}
}

// Unwritable returns the error for a failed write of results.
func Unwritable(err error) error { return &Error{Place: "cannot write", Err: Cause(err)} }

// IsOfOneInput reports whether the run can go on after err.
func IsOfOneInput(err error) bool {
	located, ok := errors.AsType[*Error](err)
	return ok && located.OfOneInput
}

// JoinPlaces puts a colon between two parts of a message, if neither is empty.
func JoinPlaces(outer, inner string) string {
	if outer == "" || inner == "" {
		return outer + inner
	}
	return outer + ": " + inner
}

// Cause drops the operation and the path from an error of the system, since the caller names the place better.
func Cause(err error) error {
	switch err := err.(type) {
	case *fs.PathError:
		if call, ok := err.Err.(*os.SyscallError); ok {
			return call.Err
		}
		return err.Err
	case *os.LinkError:
		return err.Err
	}
	return err
}
