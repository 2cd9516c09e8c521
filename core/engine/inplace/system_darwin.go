package inplace

import (
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

const errNoAttribute = unix.ENOATTR

func changeTime(stat *syscall.Stat_t) syscall.Timespec { return stat.Ctimespec }

func copyFlags(_, _ *os.File) {}

// isLocal reports whether a file is on a machine's own disk.
func isLocal(file *os.File, _ fs.FileInfo) bool {
	var system unix.Statfs_t
	return unix.Fstatfs(int(file.Fd()), &system) == nil && system.Flags&unix.MNT_LOCAL != 0
}
