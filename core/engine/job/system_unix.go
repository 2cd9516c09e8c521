//go:build unix

package job

import (
	"io/fs"
	"os"
	"syscall"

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

// readSmall returns the text of a regular file that fits in buffer and is none of some others, or else nil.
// A walk finds thousands of these, and an os.File would cost as much as the search.
func readSmall(path string, buffer []byte, others ...fs.FileInfo) []byte {
	fd, err := unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC|unix.O_NOFOLLOW, 0)
	if err != nil {
		return nil
	}
	defer unix.Close(fd) // it was only read
	var stat syscall.Stat_t
	isRegular := syscall.Fstat(fd, &stat) == nil && stat.Mode&unix.S_IFMT == unix.S_IFREG
	if !isRegular || stat.Size == 0 || stat.Size > int64(len(buffer)) {
		return nil
	}
	for _, other := range others {
		if other != nil && other.Sys().(*syscall.Stat_t).Ino == stat.Ino {
			return nil
		}
	}
	if n, _ := unix.Read(fd, buffer[:stat.Size]); int64(n) != stat.Size {
		return nil
	}
	return buffer[:stat.Size]
}
