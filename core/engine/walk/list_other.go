//go:build !linux

package walk

import (
	"io/fs"
	"os"

	"strbox/core/engine/stdio"
)

// A lister reads folders.
type lister struct{}

func (*lister) read(path string) (entries []listed, err error) {
	found, err := os.ReadDir(path)
	for _, entry := range found {
		entries = append(entries, listed{name: entry.Name(), isFolder: entry.IsDir(), isRegular: isRegular(entry)})
	}
	return entries, err
}

func isRegular(entry fs.DirEntry) bool {
	if entry.Type() != fs.ModeIrregular {
		return entry.Type().IsRegular()
	}
	info, err := entry.Info()
	return err == nil && stdio.IsRegular(info)
}
