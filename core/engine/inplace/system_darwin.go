package inplace

import (
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

const errNoAttribute = unix.ENOATTR

func changeTime(stat *syscall.Stat_t) syscall.Timespec { return stat.Ctimespec }

func copyFlags(_, _ *os.File) {}
