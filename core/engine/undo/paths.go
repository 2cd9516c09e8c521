package undo

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
)

// currentFolder returns its path without links, or "" if it has been removed.
func currentFolder() string {
	current, err := syscall.Getwd() // unlike os.Getwd, it gives no links on Unix
	if err != nil {
		return ""
	}
	if resolved, err := filepath.EvalSymlinks(current); err == nil {
		return resolved
	}
	return current
}

// absolutePath takes a path in the currentFolder. filepath.Abs would drop a link before a "..".
func absolutePath(path, current string) (string, error) {
	switch {
	case runtime.GOOS == "windows":
		return filepath.Abs(path)
	case !filepath.IsAbs(path) && current == "":
		return "", errors.New("the current folder has no path")
	case !filepath.IsAbs(path):
		path = current + "/" + path
	}
	if strings.Contains(path, "/../") {
		return filepath.EvalSymlinks(path)
	}
	return filepath.Clean(path), nil
}

// localPath returns a path that leads out of no folder. For a file outside the current one, it starts at the root.
func localPath(path, absolute string) string {
	if filepath.IsLocal(path) {
		return filepath.Clean(path)
	}
	// On Windows, C: becomes the folder C.
	volume := filepath.VolumeName(absolute)
	drive := strings.NewReplacer(":", "", "?", "").Replace(volume)
	return filepath.Join(".", filepath.Join(string(filepath.Separator), drive, absolute[len(volume):]))
}

// freePath makes the folders for a local path below another, and returns it. If it is taken,
// as when both tmp/f and /tmp/f are kept, the path starts in a further folder, such as ~2.
func freePath(folder, path string) (string, error) {
	for free, number := path, 2; ; number++ {
		target := filepath.Join(folder, free)
		err := os.MkdirAll(filepath.Dir(target), 0o700)
		if err == nil {
			_, err = os.Lstat(target)
		}
		if errors.Is(err, fs.ErrNotExist) {
			return free, nil
		} else if err != nil && !errors.Is(err, syscall.ENOTDIR) {
			return "", err
		}
		free = filepath.Join(fmt.Sprint("~", number), path)
	}
}
