// Package fileid tells when two paths lead to one file or folder.
package fileid

import (
	"os"
	"path/filepath"
	"strings"
)

// A Place is a name in a folder. It is the same for all paths that lead there, and an edit does not change it.
type Place struct {
	Folder ID
	Name   string
}

// A Locator finds the places of files. It remembers their folders, since named files share few.
// The zero value is ready.
type Locator struct{ folders map[string]*folder }

type folder struct {
	id ID
	// mindsCase says that a name in another case has led nowhere.
	mindsCase bool
	// names is nil until the folder has been listed.
	names map[string]bool
}

// Locate returns the place of a file that is no symbolic link. Its Name is spelled as the folder lists it.
func (l *Locator) Locate(path string) (Place, error) {
	prefix, name := filepath.Split(path)
	f := l.folders[prefix]
	if f == nil {
		id, err := OfFolder(prefix + ".")
		if err != nil {
			return Place{}, err
		}
		if f = (&folder{id: id}); l.folders == nil {
			l.folders = map[string]*folder{}
		}
		l.folders[prefix] = f
	}
	return Place{f.id, f.spell(prefix, name)}, nil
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
