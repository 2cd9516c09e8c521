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

func (t *traversal) folderKey(prefix, realPrefix string) key {
	if t.filter.Edits {
		if id, err := fileid.OfFolder(prefix + "."); err == nil {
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
	locator := new(fileid.Locator)
	var folders []string
	for i := range roots {
		r := &roots[i]
		if r.isFolder {
			t.visits[t.folderKey(asPrefix(r.Path), r.realPath)] = nil
			folders = append(folders, r.realPath)
		} else if r.realPath != "" {
			r.key = t.namedFileKey(r, locator)
			t.yielded[r.key] = false
		}
	}
	if !t.filter.Edits || folders == nil {
		return
	}
	for _, point := range fileid.MountPoints() {
		if slices.ContainsFunc(folders, func(prefix string) bool { return strings.HasPrefix(point, prefix) }) {
			t.visits[t.folderKey(asPrefix(point), asPrefix(point))] = nil
		}
	}
}

func (t *traversal) namedFileKey(file *root, locator *fileid.Locator) key {
	if t.filter.Edits {
		if place, err := locator.Locate(file.target); err == nil {
			return key{place: place}
		}
	}
	return key{realPath: file.realPath}
}
