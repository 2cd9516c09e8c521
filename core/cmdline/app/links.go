package app

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// installLinks makes a link in folder for each name. A name that another
// program has is reported and left alone.
func installLinks(names []string, folder string, console stdio.Console) stdio.Status {
	binary, err := os.Executable()
	if err == nil {
		binary, err = filepath.EvalSymlinks(binary)
	}
	if err == nil {
		err = os.MkdirAll(folder, 0o755)
	}
	if err != nil {
		return console.Fail(fmt.Errorf("cannot install in %s: %w", chars.QuoteName(folder), stdio.Cause(err)))
	}
	status := stdio.Done
	for _, name := range names {
		path := filepath.Join(folder, name)
		if runtime.GOOS == "windows" {
			path += ".exe"
		}
		switch err := link(binary, path); {
		case errors.Is(err, fs.ErrExist):
			console.Warn(fmt.Sprintf("%s belongs to another program, and stays; call the applet as strbox %s",
				chars.QuoteName(path), name))
		case err != nil:
			status = console.Fail(fmt.Errorf("cannot make the link %s: %w", chars.QuoteName(path), stdio.Cause(err)))
		}
	}
	return status
}

// link makes path lead to binary. It replaces only a link to a strbox.
func link(binary, path string) error {
	if isSameFile(binary, path) {
		return nil
	}
	if leadsToStrbox(path) {
		if err := os.Remove(path); err != nil {
			return err
		}
	}
	if runtime.GOOS == "windows" { // a symbolic link needs special rights there
		return os.Link(binary, path)
	}
	// Beside the binary, a relative link lets the folder be moved or packaged.
	if isSameFile(filepath.Dir(binary), filepath.Dir(path)) {
		binary = filepath.Base(binary)
	}
	return os.Symlink(binary, path)
}

// leadsToStrbox reports whether a path is a link as link makes them, to this binary or to an earlier one.
func leadsToStrbox(path string) bool {
	if runtime.GOOS != "windows" {
		old, err := os.Readlink(path)
		return err == nil && filepath.Base(old) == programName
	}
	// A hard link can be told only by its text. Go writes the path of the main package into each binary.
	text, err := os.ReadFile(path)
	return err == nil && bytes.Contains(text, []byte("path\tstrbox/cmd/strbox\n"))
}

func isSameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
