package turn

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"
)

// IsPassing reports whether an error in finding or opening a file may come from another edit.
// Windows and Samba replace a file in two steps, and NFS may still know the one that was replaced.
func IsPassing(err error) bool {
	const accessDenied, sharingViolation syscall.Errno = 5, 32
	if runtime.GOOS == "windows" && (errors.Is(err, accessDenied) || errors.Is(err, sharingViolation)) {
		return true
	}
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ESTALE)
}
