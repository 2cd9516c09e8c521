// Package walk lists the files below folders, less those that are hidden,
// filtered out or ignored by Git.
package walk

import (
	"io/fs"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/engine/fileid"
	"strbox/core/engine/git"
	"strbox/core/text/chars"
)

// A Filter chooses among the files that are found in folders.
type Filter struct {
	// Include and Exclude are globs. Exclude also prunes folders.
	Include, Exclude []string
	// Hidden takes dot names too, but never .git. NoIgnore takes ignored files too.
	Hidden, NoIgnore bool
	// Edits says that the files will be changed. The walk then keeps out of the store of any repository,
	// even one that is named, and out of folders whose ignore rules it cannot read.
	// And it knows a file by its place, and not just by its real path.
	Edits bool
	// NamedOnly takes each root as it is named, a folder too, and enters none.
	NamedOnly bool
	// Skip, unless nil, names further files and folders to pass over.
	Skip func(baseName string, isFolder bool) bool
}

// An Entry is a file, or a failure after which the walk goes on.
type Entry struct {
	Path string
	// Named marks a root that is no folder. No filter applies to it.
	Named bool
	// Target is the path of a file without a symbolic link at its end. Info is nil unless that is Named.
	Target string
	Info   fs.FileInfo
	// Err tells why Path could not be found, listed or read as an ignore file.
	Err error
	// Warning, unless empty, makes the entry no file, but only a word on what has been skipped.
	Warning string
}

// A Walker applies one filter. It serves one goroutine at a time.
type Walker struct {
	// OnLongWait, if not nil, has a named file that is missing looked for again, once no other edit has it.
	// It is as for turn.Await.
	OnLongWait func(path string)

	filter           Filter
	include, exclude globs
}

// New checks the globs of a filter.
func New(filter Filter) (*Walker, error) {
	include, err := compileGlobs(filter.Include, true)
	if err != nil {
		return nil, err
	}
	exclude, err := compileGlobs(filter.Exclude, false)
	if err != nil {
		return nil, err
	}
	return &Walker{filter: filter, include: include, exclude: exclude}, nil
}

// Files yields the roots in order, with the files below a folder in its place,
// depth first and in name order. It follows no link below a root. A file that
// several roots lead to comes once, for the first that takes it.
func (w *Walker) Files(roots []string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		t := traversal{Walker: w, yield: yield, yielded: map[key]bool{}, visits: map[key][]view{}}
		if !w.filter.NoIgnore && !w.filter.NamedOnly {
			t.namedTree = git.FromEnvironment()
		}
		found := w.findRoots(roots)
		t.expect(found)
		for _, r := range found {
			t.walkRoot(r)
		}
		if flags := t.flagsForSkipped(); flags != "" && !t.tookFile {
			t.emit(Entry{Warning: "-R found no file to take, but skipped some; add " + flags})
		}
	}
}

// A traversal is one run over the roots. Its maps hold only roots
// and mount points, so they do not grow with the files.
type traversal struct {
	*Walker
	yield   func(Entry) bool
	stopped bool
	lister  lister
	locator fileid.Locator
	// These tell if any file has been taken, and why others have not.
	tookFile, skippedHidden, skippedIgnored bool
	// yielded tells for each named file whether it has come yet.
	yielded map[key]bool
	// visits has, for each folder that two paths could lead to, the views in which it has been walked.
	visits map[key][]view
	// namedTree is the repository that Git's variables name, or nil.
	namedTree *git.Repository
}

// A view is a file or folder as one root leads to it.
type view struct {
	// path is as it is yielded, and path[rootSize:] is its part below the root.
	path     string
	rootSize int
}

func (v view) child(name string) view { return view{v.path + name, v.rootSize} }

// A folder is a place in the walk. Its paths are prefixes, as asPrefix gives them.
type folder struct {
	view
	realPath string
	key      key
	// earlier has the views in which earlier roots went through this folder.
	earlier []view
	ignores *ignores
}

func (t *traversal) emit(entry Entry) {
	if !t.stopped {
		t.stopped = !t.yield(entry)
	}
}

func (t *traversal) fail(path string, err error) { t.emit(Entry{Path: path, Err: err}) }

func (t *traversal) emitOnce(entry Entry, file key) {
	done, named := t.yielded[file]
	if named {
		t.yielded[file] = true
	}
	if !done {
		t.tookFile = true
		t.emit(entry)
	}
}

// flagsForSkipped returns the flags that would take the files that have been skipped, or "".
func (t *traversal) flagsForSkipped() string {
	var flags []string
	if t.skippedHidden {
		flags = append(flags, "--hidden for names that start with a dot")
	}
	if t.skippedIgnored {
		flags = append(flags, "--no-ignore for what Git ignores")
	}
	return strings.Join(flags, ", or ")
}

func (t *traversal) walkRoot(r root) {
	if t.stopped {
		return
	}
	if t.filter.Edits && !t.filter.NamedOnly && r.isStore() {
		t.emit(Entry{Warning: chars.QuoteName(r.Path) + " is the store of a repository, and is skipped; " +
			"to edit a file in it, name that file"})
		return
	}
	if !r.isFolder {
		t.emitOnce(r.Entry, r.key)
		return
	}
	prefix := asPrefix(r.Path)
	top := folder{view: view{prefix, len(prefix)}, realPath: r.realPath}
	if !t.filter.NoIgnore {
		top.ignores = t.ignoresAbove(top)
	}
	t.walkFolder(top)
}

func (t *traversal) walkFolder(f folder) {
	if f.ignores.keepsOut() {
		return
	}
	f.key = t.folderKey(t.locator.AnyFolder, f.path, f.realPath)
	if visits, named := t.visits[f.key]; named {
		// Only a glob with a slash can make one view take what another did not.
		if len(visits) > 0 && !t.include.seePaths() && !t.exclude.seePaths() {
			return
		}
		f.earlier = slices.Concat(f.earlier, visits)
		t.visits[f.key] = append(visits, f.view)
	}
	path := fromPrefix(f.path)
	entries, err := t.list(path)
	if err != nil && len(f.earlier) == 0 {
		t.fail(path, err)
	}
	if t.filter.Edits && hasName(entries, "HEAD") && git.IsStore(path) {
		return
	}
	isPartial := err != nil && len(entries) > 0
	if !t.filter.NoIgnore {
		mayHaveStore := isPartial || hasName(entries, git.StoreName)
		mayHaveRules := isPartial || hasName(entries, ignoreName)
		f.ignores = t.ignoresIn(f, mayHaveStore, mayHaveRules)
	}
	for _, entry := range entries {
		if t.stopped || f.ignores.keepsOut() {
			return
		}
		t.visit(f, entry)
	}
}

func (t *traversal) list(path string) ([]listed, error) {
	if t.filter.Edits {
		return listForEdit(path, t.lister.list)
	}
	return t.lister.list(path)
}

func (t *traversal) visit(parent folder, entry listed) {
	name, isFolder := entry.name, entry.isFolder
	if !isFolder && !entry.isRegular || !t.takesName(name, isFolder) {
		return
	}
	own := parent.child(name)
	realPath := parent.realPath + name
	if !t.passesGlobs(own, isFolder) {
		return
	}
	hidden := name[0] == '.' && !t.filter.Hidden
	ignored := parent.ignores.match(filepath.ToSlash(realPath), isFolder)
	if hidden || ignored {
		t.skippedHidden = t.skippedHidden || hidden && !isStoreName(name)
		t.skippedIgnored = t.skippedIgnored || ignored
		return
	}
	var earlier []view
	for _, other := range parent.earlier {
		if t.passesGlobs(other.child(name), isFolder) {
			earlier = append(earlier, other.child(name+separator))
		}
	}
	if isFolder {
		t.walkFolder(folder{
			view:     own.child(separator),
			realPath: realPath + separator,
			earlier:  earlier,
			ignores:  parent.ignores,
		})
	} else if len(earlier) == 0 {
		path := unlikeStdin(own.path)
		t.emitOnce(Entry{Path: path, Target: path}, parent.fileKey(name, realPath))
	}
}

func (w *Walker) takesName(name string, isFolder bool) bool {
	if name == git.StoreName || w.filter.Edits && isFolder && isStoreName(name) {
		return false
	}
	return w.filter.Skip == nil || !w.filter.Skip(name, isFolder)
}

func (w *Walker) passesGlobs(v view, isFolder bool) bool {
	if w.exclude.match(v, isFolder) {
		return false
	}
	return isFolder || len(w.include) == 0 || w.include.match(v, false)
}
