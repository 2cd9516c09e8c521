//go:build unix

package fileid

import (
	"io/fs"
	"os"
	"syscall"
)

// An ID is the same for all paths to one folder. It has what File compares.
type ID struct {
	device, inode uint64
	handle        string
}

// OfFolder returns the ID of a folder.
func OfFolder(path string) (ID, error) {
	info, err := os.Stat(path)
	if err != nil {
		return ID{}, err
	}
	id := numbersOf(info)
	id.handle = File{path: path}.handle()
	return id, nil
}

func numbersOf(info fs.FileInfo) ID {
	stat := info.Sys().(*syscall.Stat_t)
	return ID{device: uint64(stat.Dev), inode: stat.Ino}
}

// OtherLinks returns how many further hard links a file is known to have.
func OtherLinks(info fs.FileInfo) int { return int(info.Sys().(*syscall.Stat_t).Nlink) - 1 }

// numbersOfOnlyLink fails unless a file is known to have no other hard link.
func numbersOfOnlyLink(info fs.FileInfo) (id ID, ok bool) {
	return numbersOf(info), OtherLinks(info) == 0
}
