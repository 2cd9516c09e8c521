package inplace

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

const (
	errNoAttribute = unix.ENOATTR
	// These are F_OFD_SETLK and F_OFD_GETLK, which package unix lacks here.
	setOwnLock, findOtherLock = 90, 92
)

func changeTime(stat *syscall.Stat_t) syscall.Timespec { return stat.Ctimespec }

func copyFlags(_, _ *os.File) {}
