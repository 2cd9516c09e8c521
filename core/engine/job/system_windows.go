package job

import (
	"io/fs"
	"os"
	"syscall"
)

// openFile refuses a folder, since reading one would only give "Invalid function".
func openFile(path string, named bool) (*os.File, error) {
	if named {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			return nil, syscall.EISDIR
		}
	}
	return os.Open(path)
}

func openFileLimit() int { return 1 << 10 }

func readSmall(string, []byte, ...fs.FileInfo) []byte { return nil }
