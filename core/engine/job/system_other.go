//go:build !unix

package job

import (
	"io/fs"
	"os"
)

func openFile(path string, _ bool) (*os.File, error) { return os.Open(path) }

func openFileLimit() int { return 1 << 10 }

func readSmall(string, []byte, ...fs.FileInfo) []byte { return nil }
