//go:build unix

package inplace

import (
	"io/fs"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

func mayWrite(path string) bool { return unix.Access(path, unix.W_OK) == nil }

func keepOwner(file *os.File, old fs.FileInfo) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	has, wants := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if has.Uid == wants.Uid && has.Gid == wants.Gid {
		return nil
	}
	return file.Chown(int(wants.Uid), int(wants.Gid))
}

// dieOf ends the process by the signal itself, so that a shell loop or make stops too.
func dieOf(signal syscall.Signal) {
	if unix.Kill(os.Getpid(), signal) == nil {
		time.Sleep(time.Second) // another thread may be the one that gets it
	}
	os.Exit(128 + int(signal))
}
