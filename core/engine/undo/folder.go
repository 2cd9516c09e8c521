// Package undo keeps the old texts of an edit in a folder below the system's temporary one, and puts them back.
package undo

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"strbox/core/engine/inplace"
)

const (
	folderPrefix = "strbox-old-"
	// namedPrefix starts the name of a folder that is made for a doubt. Those pile up, and pruning need not open them.
	namedPrefix = folderPrefix + "0"
)

var (
	errNotPrivate = errors.New("it is a link, or is not yours, or others can write to it")
	errNoList     = errors.New("it has no list, as one of strbox 0.4.0 has none")
)

// IsFolderName reports whether a base name is that of a folder of old texts.
func IsFolderName(name string) bool {
	number, ok := strings.CutPrefix(name, folderPrefix)
	return ok && number != "" && strings.Trim(number, "0123456789") == ""
}

// folderPaths returns all that have such a name in the temporary folder, whoever has made them.
func folderPaths() (paths []string) {
	parent, err := os.Open(os.TempDir())
	if err != nil {
		return nil
	}
	defer parent.Close()
	for err == nil { // what cannot be listed is passed over
		var names []string
		names, err = parent.Readdirnames(1 << 10)
		for _, name := range names {
			if IsFolderName(name) {
				paths = append(paths, filepath.Join(parent.Name(), name))
			}
		}
	}
	return paths
}

// A folder is one that the user has made, and that nobody else can have changed. No path leads out of its root.
type folder struct {
	path string
	root *os.Root
	*list
}

// openFolder opens the list too, with a flag of os.OpenFile.
func openFolder(path string, flag int) (_ *folder, err error) {
	seen, err := os.Lstat(path)
	if err != nil {
		return nil, err
	} else if !seen.IsDir() || !isPrivate(path, seen) {
		return nil, errNotPrivate
	}
	f := &folder{path: path}
	if f.root, err = os.OpenRoot(path); err != nil {
		return nil, err
	}
	if err := f.openList(seen, flag); err != nil {
		_ = f.root.Close() // it was only read
		return nil, err
	}
	return f, nil
}

func (f *folder) openList(seen fs.FileInfo, flag int) error {
	if opened, err := f.root.Stat("."); err != nil || !os.SameFile(opened, seen) {
		return errNotPrivate
	}
	file, err := f.open(listName, flag)
	if errors.Is(err, fs.ErrNotExist) {
		return errNoList
	} else if err != nil {
		return err
	}
	if f.list, err = readList(file); err != nil {
		_ = file.Close() // as above
	}
	return err
}

// close may be called more than once. A write to the list has been checked by then.
func (f *folder) close() { _, _ = f.file.Close(), f.root.Close() }

// open opens a regular file, if it and all folders on the way are private.
func (f *folder) open(name string, flag int) (*os.File, error) {
	for step := name; step != "."; step = filepath.Dir(step) {
		info, err := f.root.Lstat(step)
		if err != nil {
			return nil, err
		}
		isOfItsKind := step == name && info.Mode().IsRegular() || step != name && info.IsDir()
		if !isOfItsKind || !isPrivate(filepath.Join(f.path, step), info) {
			return nil, errNotPrivate
		}
	}
	return f.root.OpenFile(name, flag, 0)
}

// names returns those in a folder below the root. It skips the list.
func (f *folder) names(below string) (names []string) {
	entries, _ := fs.ReadDir(f.root.FS(), filepath.ToSlash(below)) // what is not listed stays
	for _, entry := range entries {
		if name := filepath.Join(below, entry.Name()); name != listName {
			names = append(names, name)
		}
	}
	return names
}

// removeSpare removes the empty folders below one, and the temporary files that a kill has left.
func (f *folder) removeSpare(below string) {
	for _, name := range f.names(below) {
		info, err := f.root.Lstat(name)
		isFolder := err == nil && info.IsDir()
		if isFolder {
			f.removeSpare(name)
		}
		if isFolder || inplace.IsTemporary(name) {
			_ = f.root.Remove(name) // one that has files stays
		}
	}
}

// removeIfEmpty reports whether the folder had just its list. That goes last, so that a kill leaves nothing unlisted.
func (f *folder) removeIfEmpty() bool {
	if len(f.names(".")) > 0 {
		return false
	}
	_ = f.file.Close() // Windows removes nothing that is open
	err := f.root.Remove(listName)
	f.close()
	_ = os.Remove(f.path) // an empty one does no harm
	return err == nil
}

// lockPath is that whose turn a run has while it fills, empties or removes a folder.
func lockPath(folder string) string { return filepath.Join(folder, listName) }
