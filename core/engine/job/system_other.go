//go:build !unix

package job

import "os"

func openFile(path string, _ bool) (*os.File, error) { return os.Open(path) }

func openFileLimit() int { return 1 << 10 }
