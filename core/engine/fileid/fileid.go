// Package fileid tells when two paths lead to one file or folder.
package fileid

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// A Place is a name in a folder. It is the same for all paths that lead there, and an edit does not change it.
type Place struct {
	Folder ID
	Name   string
}

// A Locator finds the places of named files. The zero value is ready.
type Locator struct {
	// folders are by their real paths. Named files share few, and FUSE may give one a new handle later.
	folders map[string]*folder
	// files has the latest with each device and inode number, which a mount may show in a second place.
	files map[ID]located
}

type located struct {
	path  string
	place Place
}

type folder struct {
	id ID
	// mindsCase says that a name in another case has led nowhere.
	mindsCase bool
	// names is nil until the folder has been listed.
	names map[string]bool
}

// Folder returns the ID of the folder at a prefix of paths, and remembers it under its real prefix.
func (l *Locator) Folder(prefix, realPrefix string) (ID, error) {
	if l.folders == nil {
		l.folders, l.files = map[string]*folder{}, map[ID]located{}
	}
	if l.folders[realPrefix] == nil {
		id, err := OfFolder(prefix + ".")
		if err != nil {
			return ID{}, err
		}
		l.folders[realPrefix] = &folder{id: id}
	}
	return l.folders[realPrefix].id, nil
}

// AnyFolder is Folder for one that need not be remembered.
func (l *Locator) AnyFolder(prefix, realPrefix string) (ID, error) {
	if known := l.folders[realPrefix]; known != nil {
		return known.id, nil
	}
	return OfFolder(prefix + ".")
}

// Locate returns the place of a regular file, and its path with the name as the folder lists it.
// Hard links have distinct places, since an edit parts them.
func (l *Locator) Locate(path, realPath string, info fs.FileInfo) (_ Place, spelled string, err error) {
	prefix, name := filepath.Split(path)
	realPrefix, _ := filepath.Split(realPath)
	id, err := l.Folder(prefix, realPrefix)
	if err != nil {
		return Place{}, path, err
	}
	name = l.folders[realPrefix].spell(prefix, name)
	place := Place{id, name}
	if numbers, ok := numbersOfOnlyLink(info); ok {
		if earlier, has := l.files[numbers]; has && earlier.place != place && AreOne(earlier.path, path) {
			place = earlier.place
		}
		l.files[numbers] = located{path, place}
	}
	return place, prefix + name, nil
}

// spell returns the name under which the folder lists a file. Some file systems take other
// spellings for it: in another case, in another normal form, or as a short name of Windows.
func (f *folder) spell(prefix, name string) string {
	if f.names == nil && f.mayBeMisspelled(prefix, name) {
		f.names = map[string]bool{}
		entries, _ := os.ReadDir(prefix + ".") // if that fails, the name stays as it is
		for _, entry := range entries {
			f.names[entry.Name()] = true
		}
	}
	if len(f.names) == 0 || f.names[name] {
		return name
	}
	file, err := os.Lstat(prefix + name)
	if err != nil {
		return name
	}
	isFile := func(listed string) bool {
		other, err := os.Lstat(prefix + listed)
		return err == nil && os.SameFile(file, other)
	}
	// A hard link is the same file too, so a name that differs only in case comes first.
	for _, mustBeAlike := range []bool{true, false} {
		for listed := range f.names {
			if (!mustBeAlike || strings.EqualFold(listed, name)) && isFile(listed) {
				return listed
			}
		}
	}
	return name
}

// mayBeMisspelled spares most folders the listing: for a name of ASCII, it asks whether another case leads anywhere.
func (f *folder) mayBeMisspelled(prefix, name string) bool {
	if strings.ContainsFunc(name, func(r rune) bool { return r >= '~' }) {
		return true
	}
	other := strings.ToUpper(name)
	if other == name {
		other = strings.ToLower(name)
	}
	if other == name || f.mindsCase {
		return false
	}
	_, err := os.Lstat(prefix + other)
	f.mindsCase = err != nil
	return err == nil
}
