package inplace

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/engine/fileid"
)

// A Target is what an edit replaces.
type Target struct {
	// Path is no symbolic link, and ends in the name as its folder spells it, which the new file must get.
	Path string
	Info fs.FileInfo
	// Key is the same for all paths to the file. Hard links are distinct, since an edit parts them.
	Key fileid.Place
}

// Resolve follows a path that is a symbolic link, and tells what it leads to.
func Resolve(path string, locator *fileid.Locator) (Target, error) {
	info, err := os.Lstat(path)
	if err == nil && (info.Mode()&fs.ModeSymlink != 0 || hasDotDot(path)) {
		if path, err = filepath.EvalSymlinks(path); err == nil {
			info, err = os.Lstat(path)
		}
	}
	if err != nil {
		return Target{}, err
	}
	place, err := locator.Locate(path)
	if err != nil {
		return Target{}, err
	}
	prefix, _ := filepath.Split(path)
	target := Target{Path: prefix + place.Name, Info: info, Key: place}
	if id, ok := fileid.OfOnlyLink(info); ok { // it may be mounted in another place too
		target.Key = fileid.Place{Folder: id}
	}
	return target, nil
}

// hasDotDot reports whether filepath.Dir, which only looks at the text, may be wrong about a path.
func hasDotDot(path string) bool {
	return slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "..")
}
