package turn

import "golang.org/x/sys/unix"

// These locks belong to an open file, and not to the process, so they outlast the closing of another.
const setOwnLock, findOtherLock = unix.F_OFD_SETLK, unix.F_OFD_GETLK

// isTakenUnseen is for a folder that another program has locked whole, which hides all later locks.
// The edits that find it so take turns by flock, which is apart from those locks.
func isTakenUnseen(folder int) bool {
	return unix.Flock(folder, unix.LOCK_EX|unix.LOCK_NB) == unix.EWOULDBLOCK
}
