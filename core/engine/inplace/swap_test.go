package inplace

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestSwapDecidesByTheErrorOfWindows(t *testing.T) {
	for name, c := range map[string]struct {
		// replace and rename give these errors in turn, and the last one from then on.
		replace, rename                []error
		rightsDiffer, isAside, isStuck bool
		calls, message                 string
		isSlow                         bool
	}{
		"at once": {replace: []error{nil}, calls: "replace"},
		"a virus scanner": {
			replace: []error{errSharingViolation, errCannotRemoveOld, nil},
			calls:   "replace replace replace",
		},
		"WSL": {replace: []error{errNotSupported}, rename: []error{nil}, calls: "replace rename"},
		"a share": {
			replace: []error{errAccessDenied},
			rename:  []error{errSharingViolation, nil},
			calls:   "replace rename replace rename",
		},
		"rights of its own": {
			replace:      []error{errInvalidParameter},
			rightsDiffer: true,
			calls:        "replace",
			message:      "its rights cannot be kept: ",
		},
		"another error": {replace: []error{fmt.Errorf("disk full")}, calls: "replace", message: "disk full"},
		"restored": {
			replace: []error{errCannotMoveNewLate, nil},
			isAside: true,
			calls:   "replace restore replace",
		},
		"not restored": {
			replace: []error{errCannotMoveNewLate},
			isAside: true,
			isStuck: true,
			calls:   "replace restore",
			message: "is now in aside",
		},
		"in use for good": {
			replace: []error{errSharingViolation},
			message: errSharingViolation.Error(),
			isSlow:  true,
		},
	} {
		var calls []string
		var slept time.Duration
		giving := func(call string, errs ...error) func() error {
			return func() (err error) {
				calls = append(calls, call)
				err, errs = errs[0], errs[min(1, len(errs)-1):]
				return err
			}
		}
		s := swap{
			replace:        giving("replace", c.replace...),
			rename:         giving("rename", c.rename...),
			restore:        giving("restore", nil),
			haveSameRights: func() bool { return !c.rightsDiffer },
			aside:          "aside",
			isAside:        func() bool { return c.isAside },
			sleep:          func(pause time.Duration) { slept += pause },
		}
		if c.isStuck {
			s.restore = giving("restore", errAccessDenied)
		}
		err := s.run()
		message := fmt.Sprint(err)
		isRight := strings.Contains(message, c.message) && strings.Contains(message, "aside") == c.isStuck
		if (err == nil) != (c.message == "") || !isRight {
			t.Errorf("%s: got the error %v, want %q", name, err, c.message)
		}
		isInTime := c.isSlow == (slept > time.Second) && slept <= 3*time.Second
		if got := strings.Join(calls, " "); !c.isSlow && got != c.calls || !isInTime {
			t.Errorf("%s: got the calls %q in %v, want %q", name, got, slept, c.calls)
		}
	}
}
