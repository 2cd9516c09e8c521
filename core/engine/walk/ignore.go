package walk

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"strbox/core/text/gitignore"
)

const (
	gitName    = ".git"
	ignoreName = ".gitignore"
)

// ignores is the chain of ignore files in force, the nearest first and
// info/exclude last. It is nil outside a work tree.
type ignores struct {
	rules gitignore.Rules
	// folderSize is the length of the real prefix at which the rules start.
	folderSize int
	outer      *ignores
}

func (i *ignores) match(realPath string, isFolder bool) bool {
	for ; i != nil; i = i.outer {
		if ignored, matched := i.rules.Match(realPath[i.folderSize:], isFolder); matched {
			return ignored
		}
	}
	return false
}

// ignoresAbove gives the rules that a folder inherits from those above it.
func (t *traversal) ignoresAbove(realPrefix string) *ignores {
	var above []string
	for path := fromPrefix(realPrefix); !startsWorkTree(asPrefix(path)); {
		parent := filepath.Dir(path)
		if parent == path {
			return nil
		}
		above = append(above, asPrefix(parent))
		path = parent
	}
	var chain *ignores
	for _, prefix := range slices.Backward(above) {
		if chain == nil {
			chain = t.readIgnores(excludePath(prefix), prefix, nil)
		}
		chain = t.readIgnores(prefix+ignoreName, prefix, chain)
	}
	return chain
}

// ignoresIn gives the rules for the entries of a folder.
func (t *traversal) ignoresIn(f folder, entries []fs.DirEntry) *ignores {
	chain := f.ignores
	if hasName(entries, gitName) && startsWorkTree(f.path) {
		chain = t.readIgnores(excludePath(f.path), f.realPath, nil)
	}
	if chain != nil && hasName(entries, ignoreName) {
		chain = t.readIgnores(f.path+ignoreName, f.realPath, chain)
	}
	return chain
}

func hasName(entries []fs.DirEntry, name string) bool {
	_, found := slices.BinarySearchFunc(entries, name, func(entry fs.DirEntry, name string) int {
		return strings.Compare(entry.Name(), name)
	})
	return found
}

func (t *traversal) readIgnores(path, realPrefix string, outer *ignores) *ignores {
	text, err := readRegular(path)
	if err != nil {
		t.fail(path, err)
	}
	return &ignores{gitignore.Parse(text), len(realPrefix), outer}
}

func startsWorkTree(prefix string) bool {
	info, err := os.Stat(prefix + gitName)
	return err == nil && (info.IsDir() || info.Mode().IsRegular())
}

// excludePath finds info/exclude for the top of a work tree. In a submodule
// or linked work tree, .git is a file that points to Git's folder, and that may
// point on to a shared one. If a pointer cannot be read, its own path is
// given, so that reading it reports the cause.
func excludePath(prefix string) string {
	gitFolder := prefix + gitName
	text, err := readRegular(gitFolder)
	if err != nil {
		return gitFolder
	}
	if target, ok := strings.CutPrefix(text, "gitdir: "); ok {
		gitFolder = followPointer(prefix, target)
	}
	pointer := asPrefix(gitFolder) + "commondir"
	target, err := readRegular(pointer)
	if err != nil {
		return pointer
	}
	if target != "" {
		gitFolder = followPointer(asPrefix(gitFolder), target)
	}
	return asPrefix(gitFolder) + filepath.Join("info", "exclude")
}

func followPointer(prefix, target string) string {
	target = strings.TrimRight(target, "\r\n")
	if filepath.IsAbs(target) {
		return target
	}
	return prefix + target
}

// readRegular gives no text and no error for a file that is missing or is not regular.
func readRegular(path string) (string, error) {
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return "", nil
	}
	if err != nil || !info.Mode().IsRegular() {
		return "", err
	}
	text, err := os.ReadFile(path)
	return string(text), err
}
