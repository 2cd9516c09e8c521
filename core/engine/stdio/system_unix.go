//go:build unix

package stdio

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/unix"
)

// waitAfter waits until the stream is ready if err says that it was not, and reports whether to try again.
func (s Stream) waitAfter(err error, writing bool) bool {
	if err == nil || !errors.Is(err, unix.EAGAIN) {
		return false
	}
	wanted := unix.PollFd{Fd: int32(s.Fd()), Events: unix.POLLIN}
	if writing {
		wanted.Events = unix.POLLOUT
	}
	_, err = unix.Poll([]unix.PollFd{wanted}, -1)
	return err == nil || err == unix.EINTR
}

func isPlaceholder(fs.FileInfo) bool { return false }

func enableSequences(uintptr) bool { return true }
