//go:build linux || darwin

package inplace

import "golang.org/x/sys/unix"

// lockedByte lies beyond the end of any file, where no other program has a reason to lock just one byte.
const lockedByte = 0x7374_7262_6f78_0000

// tryLock takes a read lock, and then looks for one of another edit.
// Of two that do so at once, at least one sees the other.
// A write lock would need the file opened for writing, which wakes file watchers, and makes an overlay copy it.
// It returns nil if another edit has the file.
func tryLock(path string) *Lock {
	fd, err := unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NOFOLLOW|unix.O_NONBLOCK, 0)
	if err == unix.EINTR {
		return nil
	} else if err != nil {
		return new(Lock)
	}
	lock := &Lock{release: func() { _ = unix.Close(fd) }} // it was not even read
	own := unix.Flock_t{Type: unix.F_RDLCK, Start: lockedByte, Len: 1}
	other := unix.Flock_t{Type: unix.F_WRLCK, Start: lockedByte, Len: 1}
	if unix.FcntlFlock(uintptr(fd), setOwnLock, &own) != nil ||
		unix.FcntlFlock(uintptr(fd), findOtherLock, &other) != nil {
		lock.Release()
		return lock
	}
	isBusy := other.Type != unix.F_UNLCK && other.Start == lockedByte
	var locked, now unix.Stat_t
	if !isBusy && unix.Fstat(fd, &locked) == nil && unix.Lstat(path, &now) == nil {
		isBusy = locked.Dev != now.Dev || locked.Ino != now.Ino
	}
	if isBusy {
		lock.Release()
		return nil
	}
	return lock
}

// IsPassing reports whether an error in finding or opening a file may come from another edit.
// Here a rename is one step.
func IsPassing(error) bool { return false }
