package inplace

import (
	"os"
	"path/filepath"
)

// An entry is what an edit replaces: a file under one name in one folder.
// folder and name are left out for a file that has no other hard links.
type entry struct {
	file, folder identity
	name         string
}

// Distinct returns the paths without those that lead to the same file as an
// earlier one. Hard links are distinct, since an edit parts them.
func Distinct(paths []string) []string {
	if len(paths) < 2 {
		return paths
	}
	var distinct []string
	seen := make(map[entry]bool, len(paths))
	for _, path := range paths {
		e, err := entryOf(path)
		if err != nil || !seen[e] { // the edit will report it
			distinct = append(distinct, path)
		}
		seen[e] = true
	}
	return distinct
}

func entryOf(path string) (entry, error) {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return entry{}, err
	}
	info, err := os.Lstat(path)
	if err != nil {
		return entry{}, err
	}
	if linkCount(info) == 1 {
		return entry{file: identify(path, info)}, nil
	}
	folder, err := os.Stat(filepath.Dir(path))
	if err != nil {
		return entry{}, err
	}
	return entry{identify(path, info), identify(filepath.Dir(path), folder), info.Name()}, nil
}
