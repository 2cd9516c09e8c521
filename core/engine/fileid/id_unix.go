//go:build unix

package fileid

import (
	"io/fs"
	"os"
	"syscall"
)

// An ID is the same for all paths to one file or folder.
type ID struct{ device, inode uint64 }

func idOf(info fs.FileInfo) ID {
	stat := info.Sys().(*syscall.Stat_t)
	return ID{uint64(stat.Dev), stat.Ino}
}

// OfFolder returns the ID of a folder.
func OfFolder(path string) (ID, error) {
	info, err := os.Stat(path)
	if err != nil {
		return ID{}, err
	}
	return idOf(info), nil
}

// OtherLinks returns how many further hard links a file is known to have.
func OtherLinks(info fs.FileInfo) int { return int(info.Sys().(*syscall.Stat_t).Nlink) - 1 }

// OfOnlyLink returns the ID of a file that is known to have no other hard link.
func OfOnlyLink(info fs.FileInfo) (id ID, ok bool) { return idOf(info), OtherLinks(info) == 0 }
