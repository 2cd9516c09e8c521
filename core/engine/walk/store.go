package walk

import (
	"path/filepath"

	"strbox/core/engine/git"
)

// isStoreName reports whether a name is that under which Git, Mercurial, Subversion or Jujutsu keeps its data.
func isStoreName(name string) bool {
	return name == git.StoreName || name == ".hg" || name == ".svn" || name == ".jj"
}

// isStore reports whether a root is the store of a repository, or the file .git that points to one.
func (r root) isStore() bool {
	if !r.isFolder {
		return r.Err == nil && filepath.Base(r.Path) == git.StoreName
	}
	return isStoreName(filepath.Base(r.Path)) || isStoreName(filepath.Base(r.realPath)) || git.IsStore(r.Path)
}
