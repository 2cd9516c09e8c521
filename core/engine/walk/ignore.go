package walk

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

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
	// isUnknown says that some rules of the chain could not be read for an edit.
	isUnknown bool
}

// keepsOut reports whether an edit must leave all files below, since Git could not bring back one that it ignores.
func (i *ignores) keepsOut() bool { return i != nil && i.isUnknown }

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
	if nearest := slices.IndexFunc(above, t.isWorkTree); nearest >= 0 {
		above = above[:nearest+1]
	}
	if t.isWorkTree(top) {
		above = nil
	}
	var chain *ignores
	for _, f := range slices.Backward(above) {
		f.ignores = chain
		chain = t.ignoresIn(f, true, true)
	}
	return chain
}

func (t *traversal) isWorkTree(f folder) bool {
	repository, _ := t.repositoryAt(f, true) // ignoresIn reports it
	return repository != nil && repository.IsValid()
}

// repositoryAt returns the one whose work tree starts at a folder, or nil.
func (t *traversal) repositoryAt(f folder, mayHaveStore bool) (*git.Repository, error) {
	switch {
	case t.namedTree != nil && asPrefix(t.namedTree.Top()) == f.realPath:
		return t.namedTree, nil
	case mayHaveStore:
		return git.Open(f.path)
	}
	return nil, nil
}

// ignoresIn gives the rules for the entries of a folder, which may have a .git and a .gitignore.
func (t *traversal) ignoresIn(f folder, mayHaveStore, mayHaveRules bool) *ignores {
	chain := f.ignores
	repository, err := t.repositoryAt(f, mayHaveStore)
	if repository != nil && (chain == nil || repository.IsValid()) {
		chain = t.ignoresAtTop(repository, f.realPath)
	}
	if chain = t.failed(chain, err); chain == nil || !mayHaveRules {
		return chain
	}
	// Git does not follow a .gitignore that is a link.
	switch info, err := os.Lstat(f.path + ignoreName); {
	case err != nil && t.filter.Edits && !errors.Is(err, fs.ErrNotExist):
		return t.failed(chain, err)
	case err != nil || !stdio.IsRegular(info):
		return chain
	}
	return t.readIgnores(f.path+ignoreName, f.realPath, chain)
}

// ignoresAtTop gives the rules of a work tree that stand outside it.
func (t *traversal) ignoresAtTop(repository *git.Repository, realPrefix string) *ignores {
	settings, err := repository.Settings(t.filter.Edits)
	chain := t.failed(&ignores{folderSize: len(realPrefix), ignoreCase: settings.IgnoreCase}, err)
	for _, path := range settings.IgnoreFiles {
		chain = t.readIgnores(path, realPrefix, chain)
	}
	return chain
}

func (t *traversal) readIgnores(path, realPrefix string, outer *ignores) *ignores {
	text, err := git.ReadFile(path)
	chain := *outer
	chain.rules, chain.folderSize, chain.outer = gitignore.Parse(text, outer.ignoreCase), len(realPrefix), outer
	return t.failed(&chain, err)
}

// failed reports an error, if any, that has its own path, and returns the chain that holds after it.
func (t *traversal) failed(chain *ignores, err error) *ignores {
	located, ok := errors.AsType[*fs.PathError](err)
	if !ok {
		return chain
	}
	if !t.filter.Edits {
		t.fail(located.Path, err)
		return chain
	}
	t.fail(located.Path, fmt.Errorf("%w; no file that it may cover is edited, "+
		"unless it is named or --no-ignore is given", located.Err))
	unknown := *chain
	unknown.isUnknown = true
	return &unknown
}
