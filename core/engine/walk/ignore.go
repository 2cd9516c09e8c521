package walk

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/engine/git"
	"strbox/core/engine/stdio"
	"strbox/core/text/gitignore"
)

const ignoreName = ".gitignore"

// ignores is the chain of ignore files in force, the nearest first and
// the user's own last. It is nil outside a work tree.
type ignores struct {
	rules gitignore.Rules
	// folderSize is the length of the real prefix at which the rules start.
	folderSize int
	ignoreCase bool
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

// ignoresAbove gives the rules that a root inherits from the folders above it.
func (t *traversal) ignoresAbove(top folder) *ignores {
	var above []folder
	relative := top.path
	for path := fromPrefix(top.realPath); filepath.Dir(path) != path; {
		path = filepath.Dir(path)
		relative += ".." + separator
		parent := folder{view: view{path: asPrefix(path)}, realPath: asPrefix(path)}
		if _, err := os.Stat(path); err != nil { // a folder further up may be closed to us
			parent.path = relative
		}
		if _, err := os.Stat(parent.path + "."); err != nil {
			break
		}
		above = append(above, parent)
	}
	// Only the folders from the nearest repository down count.
	if nearest := slices.IndexFunc(above, folder.isWorkTree); nearest >= 0 {
		above = above[:nearest+1]
	}
	if top.isWorkTree() {
		above = nil
	}
	var chain *ignores
	for _, f := range slices.Backward(above) {
		f.ignores = chain
		chain = t.ignoresIn(f, true, true)
	}
	return chain
}

func (f folder) isWorkTree() bool {
	repository, _ := git.Open(f.path) // ignoresIn reports it
	return repository != nil && repository.IsValid()
}

// ignoresIn gives the rules for the entries of a folder, which may have a .git and a .gitignore.
func (t *traversal) ignoresIn(f folder, mayBeTop, mayHaveRules bool) *ignores {
	chain := f.ignores
	if mayBeTop {
		repository, err := git.Open(f.path)
		t.failAt(err)
		if repository != nil && (chain == nil || repository.IsValid()) {
			chain = t.ignoresAtTop(repository, f.realPath)
		}
	}
	if chain == nil || !mayHaveRules {
		return chain
	}
	// Git does not follow a .gitignore that is a link.
	if info, err := os.Lstat(f.path + ignoreName); err != nil || !stdio.IsRegular(info) {
		return chain
	}
	return t.readIgnores(f.path+ignoreName, f.realPath, chain)
}

// ignoresAtTop gives the rules of a work tree that stand outside it.
func (t *traversal) ignoresAtTop(repository *git.Repository, realPrefix string) *ignores {
	settings, err := repository.Settings()
	t.failAt(err)
	chain := &ignores{folderSize: len(realPrefix), ignoreCase: settings.IgnoreCase}
	for _, path := range settings.IgnoreFiles {
		chain = t.readIgnores(path, realPrefix, chain)
	}
	return chain
}

func (t *traversal) readIgnores(path, realPrefix string, outer *ignores) *ignores {
	text, err := git.ReadFile(path)
	t.failAt(err)
	return &ignores{gitignore.Parse(text, outer.ignoreCase), len(realPrefix), outer.ignoreCase, outer}
}

// failAt reports an error, if any, that has its own path.
func (t *traversal) failAt(err error) {
	if located, ok := errors.AsType[*fs.PathError](err); ok {
		t.fail(located.Path, err)
	}
}

func hasName(entries []fs.DirEntry, name string) bool {
	_, found := slices.BinarySearchFunc(entries, name, func(entry fs.DirEntry, name string) int {
		return strings.Compare(entry.Name(), name)
	})
	return found
}
