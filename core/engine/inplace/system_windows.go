package inplace

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
)

// Here the mode tells all, and the owner goes with the attributes.
func mayWrite(string) bool                  { return true }
func keepOwner(*os.File, fs.FileInfo) error { return nil }

// haveSameRights compares the attributes. The ACL is taken from the old file only when that is replaced.
func haveSameRights(a, b fs.FileInfo) bool { return attributesOf(a) == attributesOf(b) }

func attributesOf(info fs.FileInfo) uint32 {
	return info.Sys().(*syscall.Win32FileAttributeData).FileAttributes
}

var fatalSignals = []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP}

func dieOf(signal syscall.Signal) { os.Exit(128 + int(signal)) }

// isLocal goes by the path, so a share that has a letter counts as a disk.
func isLocal(file *os.File, _ fs.FileInfo) bool {
	path, err := filepath.Abs(file.Name())
	return err == nil && !strings.HasPrefix(path, `\\`)
}
