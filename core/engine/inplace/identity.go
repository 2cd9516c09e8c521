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
	// Key is the same for all paths to the file, and outlasts an edit.
	// Hard links are distinct, since an edit parts them.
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
	return Target{Path: prefix + place.Name, Info: info, Key: place}, nil
}

// Mounts finds the files that are mounted in a second place. It has the last Target with each ID.
type Mounts map[fileid.ID]*Target

// Unite gives a Target the Key of an earlier one that is the same file.
func (m Mounts) Unite(target *Target) {
	id, ok := fileid.OfOnlyLink(target.Info)
	if !ok || !target.Info.Mode().IsRegular() {
		return
	}
	if earlier := m[id]; earlier != nil && areSameNow(earlier.Path, target.Path) {
		target.Key = earlier.Key
	}
	m[id] = target
}

// areSameNow holds one file open while it looks at the other. An ID from a moment ago proves nothing:
// another edit may have freed that inode, and the next new file got it.
func areSameNow(path, otherPath string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	info, err := file.Stat()
	other, otherErr := os.Lstat(otherPath)
	return err == nil && otherErr == nil && os.SameFile(info, other)
}

// hasDotDot reports whether filepath.Dir, which only looks at the text, may be wrong about a path.
func hasDotDot(path string) bool {
	return slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "..")
}
