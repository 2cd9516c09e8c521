package undo

import (
	"os"

	"golang.org/x/sys/unix"
)

// spreadOut is chattr +T, which has ext4 put the folders below one apart from each other and from their parent.
// Otherwise each copy lands among the inodes that edits have just freed, and ext4 without a journal looks at them all.
// It is only a hint, and may fail.
func spreadOut(path string) {
	const topOfHierarchy = 0x20000
	folder, err := os.Open(path)
	if err != nil {
		return
	}
	defer folder.Close()
	if flags, err := unix.IoctlGetUint32(int(folder.Fd()), unix.FS_IOC_GETFLAGS); err == nil {
		_ = unix.IoctlSetPointerInt(int(folder.Fd()), unix.FS_IOC_SETFLAGS, int(flags|topOfHierarchy))
	}
}
