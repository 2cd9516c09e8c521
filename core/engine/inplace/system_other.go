//go:build !linux && !darwin && !windows

package inplace

import (
	"io/fs"
	"os"
	"syscall"
)

// Here only the owner and the mode are kept, and there are no locks.

func copyRights(to, _ *os.File, old fs.FileInfo) error { return copyMode(to, old) }

func changeTime(*syscall.Stat_t) (none syscall.Timespec) { return none }

func tryLock(string) *Lock { return new(Lock) }

// IsPassing reports whether an error in finding or opening a file may come from another edit.
func IsPassing(error) bool { return false }
