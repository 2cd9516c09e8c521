package walk

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"strbox/core/engine/stdio"
	"strbox/core/engine/turn"
)

const (
	separator = string(filepath.Separator)
	stdinName = "-"
)

type root struct {
	Entry
	isFolder bool
	// realPath is absolute and free of links. It is a prefix for a folder, and
	// empty for what is neither a folder nor a regular file.
	realPath string
	// key is that of a file with a realPath.
	key key
}

func (w *Walker) findRoots(names []string) []root {
	resolved := realFolders{}
	roots := make([]root, len(names))
	for i, name := range names {
		roots[i] = w.findRoot(name, resolved)
		// Another edit may have hidden the file for a moment.
		if w.OnLongWait != nil && turn.IsPassing(roots[i].Err) {
			lock := turn.Await(name, w.OnLongWait)
			roots[i] = w.findRoot(name, resolved)
			lock.Release()
		}
	}
	return roots
}

func (w *Walker) findRoot(name string, resolved realFolders) root {
	if name == stdinName {
		return root{Entry: Entry{Path: name, Named: true}}
	}
	info, err := os.Lstat(name)
	isLink := err == nil && info.Mode().Type() == fs.ModeSymlink
	if isLink {
		info, err = os.Stat(name)
	}
	if err != nil {
		return root{Entry: Entry{Path: name, Named: true, Err: err}}
	}
	path := name
	if !w.filter.NamedOnly {
		path = unlikeStdin(clean(name))
	}
	if info.IsDir() && !w.filter.NamedOnly {
		realPath, err := resolve(path)
		if err != nil {
			return root{Entry: Entry{Path: path, Err: err}}
		}
		return root{Entry: Entry{Path: path}, isFolder: true, realPath: asPrefix(realPath)}
	}
	file := root{Entry: Entry{Path: path, Named: true, Target: path, Info: info}}
	if !stdio.IsRegular(info) {
		return file
	}
	// The Target is not the real path, since a folder above may be closed to us.
	if isLink || hasDotDot(path) {
		if file.Target, err = filepath.EvalSymlinks(path); err != nil {
			// A file without a real path, such as a deleted one behind /dev/stdin, can still be read.
			if w.filter.Edits {
				file.Err = err
			}
			return file
		}
	}
	file.realPath = file.Target
	if !w.filter.NamedOnly { // without a walk, the place alone tells
		file.realPath = resolved.locate(file.Target)
	}
	return file
}

// hasDotDot reports whether filepath.Dir, which only looks at the text, may be wrong about a path.
func hasDotDot(path string) bool {
	return strings.Contains(path, "..") && slices.Contains(strings.Split(filepath.ToSlash(path), "/"), "..")
}

// realFolders remembers the real paths of folders, since named files share few.
type realFolders map[string]string

// locate gives the real path of a file that is no link. If that cannot be found, the path stands for it.
func (r realFolders) locate(path string) string {
	parent, name := filepath.Split(path)
	if r[parent] == "" {
		realPath, err := resolve(parent + ".")
		if err != nil {
			return path
		}
		r[parent] = asPrefix(realPath)
	}
	return r[parent] + name
}

// resolve gives the real path. filepath.Abs would drop a link before a "..".
func resolve(path string) (string, error) {
	path, err := filepath.EvalSymlinks(path)
	if err != nil || filepath.IsAbs(path) {
		return path, err
	}
	if filepath.VolumeName(path) != "" || os.IsPathSeparator(path[0]) {
		return filepath.Abs(path)
	}
	// Unlike os.Getwd, this gives no links on Unix. So it will do where a folder above is closed to us.
	current, err := syscall.Getwd()
	if err != nil {
		return "", err
	}
	if resolved, err := filepath.EvalSymlinks(current); err == nil {
		current = resolved
	}
	return filepath.Join(current, path), nil
}

// clean is filepath.Clean, but keeps each ".." if the path would lead elsewhere without.
func clean(path string) string {
	cleaned := filepath.Clean(path)
	if !hasDotDot(path) {
		return cleaned
	}
	meant, meantErr := resolve(path)
	reached, reachedErr := resolve(cleaned)
	if meantErr == nil && reachedErr == nil && meant == reached {
		return cleaned
	}
	names := strings.Split(filepath.ToSlash(path), "/")
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" || name == "." })
	if os.IsPathSeparator(path[0]) {
		return separator + strings.Join(names, separator)
	}
	return strings.Join(names, separator)
}

// unlikeStdin keeps a file called "-" from being taken for standard input.
func unlikeStdin(path string) string {
	if path == stdinName {
		return "." + separator + path
	}
	return path
}

// asPrefix gives what stands before a name in the path of a file in folder.
func asPrefix(folder string) string {
	if folder == "." {
		return ""
	}
	return strings.TrimSuffix(folder, separator) + separator
}

// fromPrefix undoes asPrefix.
func fromPrefix(prefix string) string {
	switch prefix {
	case "":
		return "."
	case filepath.VolumeName(prefix) + separator:
		return prefix
	}
	return strings.TrimSuffix(prefix, separator)
}
