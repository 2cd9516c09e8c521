//go:build unix

package job

import (
	"io/fs"
	"os"

	"golang.org/x/sys/unix"
)

// openFile follows a symbolic link only if the file is named. For the others
// it spares the system calls with which os.Open prepares for a pipe.
func openFile(path string, named bool) (*os.File, error) {
	if named {
		return os.Open(path)
	}
	for {
		fd, err := unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NOFOLLOW, 0)
		if err == nil {
			return os.NewFile(uintptr(fd), path), nil
		}
		if err != unix.EINTR {
			return nil, &fs.PathError{Op: "open", Path: path, Err: err}
		}
	}
}

// openFileLimit returns how many files the process may have open.
func openFileLimit() int {
	var limit unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_NOFILE, &limit) != nil {
		return 64
	}
	return int(min(limit.Cur, 1<<20))
}
