//go:build !unix

package inplace

import (
	"io/fs"
	"os"
	"syscall"
)

// Here the mode tells all, and a new file takes its rights from its folder.
func mayWrite(string) bool                  { return true }
func keepOwner(*os.File, fs.FileInfo) error { return nil }

func dieOf(signal syscall.Signal) { os.Exit(128 + int(signal)) }
