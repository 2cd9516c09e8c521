package app

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// installLinks makes a link in folder for each name. A name that another
// program has is reported and left alone.
func installLinks(calledAs string, names []string, folder string, console stdio.Console) stdio.Status {
	binary, err := ownPath(calledAs)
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

// ownPath returns the absolute path by which the binary was called. That may be a link,
// which a package manager keeps while it moves the binary. A hard link of Windows needs the file itself.
func ownPath(calledAs string) (string, error) {
	binary, err := os.Executable()
	if err != nil {
		return "", err
	}
	called, _ := exec.LookPath(calledAs) // whatever it gives is checked
	if path, err := filepath.Abs(called); err == nil && isSameFile(path, binary) && runtime.GOOS != "windows" {
		return path, nil
	}
	return filepath.EvalSymlinks(binary)
}

// link makes path lead to binary. It replaces only a link to a strbox.
func link(binary, path string) error {
	// Beside the binary, a relative link lets the folder be moved or packaged.
	target := binary
	if isSameFile(filepath.Dir(binary), filepath.Dir(path)) {
		target = filepath.Base(binary)
	}
	old, err := os.Readlink(path)
	isOwn := isSameFile(binary, path)
	if isOwn && (err != nil || old == target) {
		return nil
	}
	if isOwn || leadsToStrbox(path) {
		if err := os.Remove(path); err != nil {
			return err
		}
	}
	if runtime.GOOS == "windows" { // a symbolic link needs special rights there
		return os.Link(binary, path)
	}
	return os.Symlink(target, path)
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
