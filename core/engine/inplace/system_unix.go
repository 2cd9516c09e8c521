//go:build unix

package inplace

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

func mayWrite(path string) bool { return unix.Access(path, unix.W_OK) == nil }

// fatalSignals end a Go program unless it handles them.
var fatalSignals = []os.Signal{
	syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGPIPE, syscall.SIGQUIT, syscall.SIGABRT,
	syscall.SIGILL, syscall.SIGTRAP, syscall.SIGBUS, syscall.SIGFPE, syscall.SIGSEGV, syscall.SIGSYS,
}

// haveSameRights compares the mode, the owner and the time at which any right or attribute has last changed.
func haveSameRights(a, b fs.FileInfo) bool {
	first, second := a.Sys().(*syscall.Stat_t), b.Sys().(*syscall.Stat_t)
	hasSameOwner := first.Uid == second.Uid && first.Gid == second.Gid
	return a.Mode() == b.Mode() && hasSameOwner && changeTime(first) == changeTime(second)
}

func keepOwner(file *os.File, old fs.FileInfo) error {
	info, err := file.Stat()
	if err != nil {
		return err
	}
	has, wants := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if has.Uid == wants.Uid && has.Gid == wants.Gid {
		return nil
	}
	if err := file.Chown(int(wants.Uid), int(wants.Gid)); err != nil {
		return fmt.Errorf("its owner and group cannot be kept: %w", errors.Unwrap(err))
	}
	return nil
}

// dieOf ends the process by the signal itself, so that a shell loop or make stops too.
// For the other signals Go would only dump its stacks, so they get the status that a shell would show.
func dieOf(signal syscall.Signal) {
	ends := signal == syscall.SIGINT || signal == syscall.SIGTERM ||
		signal == syscall.SIGHUP || signal == syscall.SIGPIPE
	if ends && unix.Kill(os.Getpid(), signal) == nil {
		time.Sleep(time.Second) // another thread may be the one that gets it
	}
	os.Exit(128 + int(signal))
}
