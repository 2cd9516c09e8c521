package inplace

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

const errNoAttribute = unix.ENODATA

func changeTime(stat *syscall.Stat_t) syscall.Timespec { return stat.Ctim }

// copyFlags copies those of chattr that a file with text in it can get,
// as far as the system lets us: s u c S d A m j t.
func copyFlags(to, from *os.File) {
	const copied = 0x1 | 0x2 | 0x4 | 0x8 | 0x40 | 0x80 | 0x400 | 0x4000 | 0x8000
	wanted, err := unix.IoctlGetUint32(int(from.Fd()), unix.FS_IOC_GETFLAGS)
	if err != nil {
		return
	}
	if has, err := unix.IoctlGetUint32(int(to.Fd()), unix.FS_IOC_GETFLAGS); err == nil && has&copied != wanted&copied {
		_ = unix.IoctlSetPointerInt(int(to.Fd()), unix.FS_IOC_SETFLAGS, int(has&^copied|wanted&copied))
	}
}
