//go:build unix

package undo

import (
	"io/fs"
	"os"
	"syscall"
)

func makePrivateFolder(path string) error { return os.Mkdir(path, 0o700) }

// isPrivate reports whether a file belongs to the user, and nobody else can write to it.
func isPrivate(_ string, info fs.FileInfo) bool {
	return int(info.Sys().(*syscall.Stat_t).Uid) == os.Geteuid() && info.Mode()&0o022 == 0
}
