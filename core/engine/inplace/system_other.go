//go:build !unix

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

func linkCount(fs.FileInfo) int { return 1 }

// identity is the same for all names of one file or folder. Here case does not count.
type identity string

func identify(resolved string, _ fs.FileInfo) identity {
	absolute, err := filepath.Abs(resolved)
	if err != nil {
		absolute = resolved
	}
	return identity(strings.ToLower(absolute))
}

var fatalSignals = []os.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP}

func dieOf(signal syscall.Signal) { os.Exit(128 + int(signal)) }
