package inplace

import (
	"errors"
	"fmt"
	"syscall"
	"time"

	"strbox/core/text/chars"
)

// A swap is how Windows puts a new file in the place of an old one.
// The calls are fields, so that any system can test what it decides.
type swap struct {
	// replace is ReplaceFile. It lets the new file inherit the ACL, the streams and the time of creation,
	// which rename does not.
	replace, rename func() error
	// haveSameRights reports whether the new file has those of the old anyway.
	haveSameRights func() bool
	// isAside reports whether a failure has left the old file under the name aside, and restore gives it its own again.
	aside   string
	isAside func() bool
	restore func() error
	sleep   func(time.Duration)
}

// These are the errors of Windows after which something else is worth a try.
const (
	errInvalidFunction   syscall.Errno = 1
	errAccessDenied      syscall.Errno = 5
	errSharingViolation  syscall.Errno = 32
	errLockViolation     syscall.Errno = 33
	errNotSupported      syscall.Errno = 50
	errInvalidParameter  syscall.Errno = 87
	errNotImplemented    syscall.Errno = 120
	errCannotRemoveOld   syscall.Errno = 1175
	errCannotMoveNew     syscall.Errno = 1176
	errCannotMoveNewLate syscall.Errno = 1177
)

// run tries again for a short time, since a virus scanner or an indexer may have either file open for a moment.
func (s swap) run() error {
	var err error
	for pause := range shortPauses {
		err = s.try()
		if err != nil && s.isAside() && s.restore() != nil {
			return fmt.Errorf("%w; its old text is now in %s", err, chars.QuoteName(s.aside))
		}
		if !mayPass(err) {
			break
		}
		s.sleep(pause)
	}
	return err
}

func (s swap) try() error {
	err := s.replace()
	switch code, _ := errors.AsType[syscall.Errno](err); code {
	case errInvalidFunction, errAccessDenied, errNotSupported, errInvalidParameter, errNotImplemented:
		if s.haveSameRights() {
			return s.rename()
		}
		return fmt.Errorf("its rights cannot be kept: %w", err)
	}
	return err
}

func mayPass(err error) bool {
	switch code, _ := errors.AsType[syscall.Errno](err); code {
	case errAccessDenied, errSharingViolation, errLockViolation,
		errCannotRemoveOld, errCannotMoveNew, errCannotMoveNewLate:
		return true
	}
	return false
}
