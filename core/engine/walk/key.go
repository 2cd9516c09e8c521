package walk

import (
	"slices"
	"strings"

	"strbox/core/engine/fileid"
)

// A key tells files and folders apart.
// For an edit it has their place, and otherwise, or if that is unknown, their real path.
type key struct {
	place    fileid.Place
	realPath string
}

// folderKey takes the way to find the ID of a folder.
func (t *traversal) folderKey(idOf func(string, string) (fileid.ID, error), prefix, realPrefix string) key {
	if t.filter.Edits {
		if id, err := idOf(prefix, realPrefix); err == nil {
			return key{place: fileid.Place{Folder: id}}
		}
	}
	return key{realPath: realPrefix}
}

func (f folder) fileKey(name, realPath string) key {
	if f.key.realPath != "" {
		return key{realPath: realPath}
	}
	return key{place: fileid.Place{Folder: f.key.place.Folder, Name: name}}
}

// expect notes what the walk could reach twice. Where two paths to a folder part, one has a root or a mount point.
func (t *traversal) expect(roots []root) {
	var folders []string
	for i := range roots {
		r := &roots[i]
		if r.isFolder {
			t.visits[t.folderKey(t.locator.Folder, asPrefix(r.Path), r.realPath)] = nil
			folders = append(folders, r.realPath)
		} else if r.realPath != "" {
			t.locate(r)
			t.yielded[r.key] = false
		}
	}
	if !t.filter.Edits || folders == nil {
		return
	}
	for _, point := range fileid.MountPoints() {
		if slices.ContainsFunc(folders, func(prefix string) bool { return strings.HasPrefix(point, prefix) }) {
			t.visits[t.folderKey(t.locator.Folder, asPrefix(point), asPrefix(point))] = nil
		}
	}
}

// locate gives a named file its key, and for an edit its Target as the folder spells it.
func (t *traversal) locate(file *root) {
	file.key = key{realPath: file.realPath}
	if !t.filter.Edits {
		return
	}
	if place, spelled, err := t.locator.Locate(file.Target, file.realPath, file.Info); err == nil {
		file.key, file.Target = key{place: place}, spelled
	}
}
