//go:build linux || darwin

package turn

import (
	"path/filepath"
	"strings"

	"golang.org/x/sys/unix"
)

// Try returns nil if another edit has a file, which is no symbolic link.
//
// It takes a read lock, the only kind that a folder can have, on a byte that stands for the name.
// Then it looks for one of another edit. Of two that do so at once, at least one sees the other.
func Try(path string) *Lock {
	prefix, name := filepath.Split(path)
	folder, err := unix.Open(prefix+".", unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC, 0)
	if err == unix.EINTR {
		return nil
	} else if err != nil {
		return new(Lock)
	}
	lock := &Lock{release: func() { _ = unix.Close(folder) }} // it was not even read
	offset := int64(hashOf(strings.ToLower(name))>>2 | 1)
	own := unix.Flock_t{Type: unix.F_RDLCK, Start: offset, Len: 1}
	other := unix.Flock_t{Type: unix.F_WRLCK, Start: offset, Len: 1}
	if unix.FcntlFlock(uintptr(folder), setOwnLock, &own) != nil ||
		unix.FcntlFlock(uintptr(folder), findOtherLock, &other) != nil {
		lock.Release()
		return lock
	}
	if other.Type == unix.F_UNLCK || other.Start != offset && !isTakenUnseen(folder) {
		return lock
	}
	lock.Release()
	return nil
}
