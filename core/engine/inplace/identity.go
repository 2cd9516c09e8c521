package inplace

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Place is what an edit replaces: a file under one name in one folder. It is the
// same for all paths that lead there. Hard links are distinct, since an edit parts them.
type Place struct {
	file identity
	// These are left out for a file that has no other hard links.
	folder identity
	name   string
}

// Resolve follows a path that is a symbolic link, and tells what it leads to.
func Resolve(path string) (resolved string, info fs.FileInfo, place Place, err error) {
	info, err = os.Lstat(path)
	if err == nil && (info.Mode()&fs.ModeSymlink != 0 || hasDotDot(path)) {
		if path, err = filepath.EvalSymlinks(path); err == nil {
			info, err = os.Lstat(path)
		}
	}
	if err != nil {
		return "", nil, place, err
	}
	place.file = identify(path, info)
	if linkCount(info) > 1 {
		folder, err := os.Stat(filepath.Dir(path))
		if err != nil {
			return "", nil, place, err
		}
		place.folder = identify(filepath.Dir(path), folder)
		place.name = info.Name()
	}
	return path, info, place, nil
}

// hasDotDot reports whether filepath.Dir, which only looks at the text, may be wrong about a path.
func hasDotDot(path string) bool {
	return slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "..")
}
