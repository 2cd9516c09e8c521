// Package git finds repositories and their settings as Git does, without running it.
package git

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"strbox/core/engine/stdio"
)

// StoreName is that of the folder, or of the file that points to it, at the top of a work tree.
const StoreName = ".git"

// A Repository is what the .git at the top of a work tree leads to.
type Repository struct {
	top string
	// own is Git's folder for this work tree, and common the one that it shares with linked ones.
	own, common string
}

// Open follows the .git in a folder. It returns nil if there is none, and otherwise even if that is no repository.
func Open(top string) (*Repository, error) {
	return open(top, join(top, StoreName))
}

// FromEnvironment returns the repository that GIT_DIR and GIT_WORK_TREE name, or nil. Its Top is a real path.
func FromEnvironment() *Repository {
	store, top := os.Getenv("GIT_DIR"), os.Getenv("GIT_WORK_TREE")
	if store == "" || top == "" {
		return nil
	}
	// One that cannot be read counts too, so that its Settings tell of that.
	if r, _ := open(realPath(top), store); r != nil && (r.IsValid() || r.isClosed()) {
		return r
	}
	return nil
}

// Top returns the folder at which the work tree starts.
func (r *Repository) Top() string { return r.top }

func (r *Repository) isClosed() bool {
	_, err := os.Stat(join(r.own, "HEAD"))
	return errors.Is(err, fs.ErrPermission)
}

// open takes Git's folder, or a file that points to it.
func open(top, own string) (*Repository, error) {
	if info, err := os.Stat(own); err != nil || !info.IsDir() && !stdio.IsRegular(info) {
		return nil, nil
	}
	pointer, err := ReadFile(own)
	if target, ok := strings.CutPrefix(pointer, "gitdir: "); ok {
		folder, _ := filepath.Split(own)
		own = follow(folder, target)
	}
	r := &Repository{top: top, own: own, common: own}
	if err != nil {
		return r, err
	}
	if pointer, err = ReadFile(join(own, "commondir")); pointer != "" {
		r.common = follow(own, pointer)
	}
	return r, err
}

// IsValid reports whether Git would take it for a repository.
func (r *Repository) IsValid() bool {
	for _, name := range []string{"objects", "refs"} {
		if info, err := os.Stat(join(r.common, name)); err != nil || !info.IsDir() {
			return false
		}
	}
	const shortestHash = 40
	head := r.head()
	digits := len(head) - len(strings.TrimLeft(head, "0123456789abcdefABCDEF"))
	return strings.HasPrefix(head, "refs/") || digits >= shortestHash
}

// head returns the reference or the hash that is checked out, or "".
func (r *Repository) head() string {
	path := join(r.own, "HEAD")
	head, err := os.Readlink(path)
	if err != nil {
		head, _ = ReadFile(path) // Git too passes over a repository that it cannot read
	}
	return strings.TrimSpace(strings.TrimPrefix(head, "ref:"))
}

// IsStore reports whether a folder is a bare repository, or the .git of a work tree by any name.
func IsStore(folder string) bool { return (&Repository{own: folder, common: folder}).IsValid() }

// join is filepath.Join without its cleaning, which would drop a link before a "..".
func join(folder, name string) string {
	if folder == "" || os.IsPathSeparator(folder[len(folder)-1]) {
		return folder + filepath.FromSlash(name)
	}
	return folder + filepath.FromSlash("/"+name)
}

// follow returns where a path leads that is written in a file of a folder.
func follow(folder, target string) string {
	target = strings.TrimRight(target, "\r\n")
	if filepath.IsAbs(target) {
		return target
	}
	return join(folder, target)
}

// ReadFile gives no text and no error for a file that is missing or is not regular.
func ReadFile(path string) (string, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return "", nil
	}
	if err != nil || !stdio.IsRegular(info) {
		return "", err
	}
	text, err := os.ReadFile(path)
	return string(text), err
}
