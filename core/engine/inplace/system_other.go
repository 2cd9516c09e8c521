//go:build !linux && !darwin && !windows

package inplace

import (
	"io/fs"
	"os"
	"syscall"
)

// Here only the owner and the mode are kept.

func copyRights(to, _ *os.File, old fs.FileInfo) error { return copyMode(to, old) }

func changeTime(*syscall.Stat_t) (none syscall.Timespec) { return none }

func isLocal(*os.File, fs.FileInfo) bool { return false }
