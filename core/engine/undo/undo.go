package undo

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"

	"strbox/core/engine/stdio"
	"strbox/core/engine/turn"
	"strbox/core/text/chars"
)

// An Undo takes back one edit. It runs once.
type Undo struct {
	Console stdio.Console
	// Diff only shows the changes.
	Diff, Colour bool

	current string
}

// Run takes back the edit that is kept in a folder, or for "" the last that was made from the current one.
func (u *Undo) Run(path string) stdio.Status {
	u.current = currentFolder()
	if path != "" {
		e, err := u.open(filepath.Clean(path))
		return u.takeBack(path, e, err)
	}
	for _, path := range u.foldersFromHere() {
		e, err := u.open(path)
		switch {
		case e == nil: // another run has undone it, or has pruned it
		case e.isTried && !slices.ContainsFunc(e.entries, e.canPutBack), err == nil && e.isBlank():
			e.close()
		default:
			return u.takeBack(path, e, err)
		}
	}
	u.Console.Tell("there is no edit to undo from this folder; see strbox help undo for which are kept")
	return stdio.NoMatch
}

// foldersFromHere returns those of the edits that were made from the current folder, the latest first.
func (u *Undo) foldersFromHere() (paths []string) {
	started := map[string]int64{}
	for _, path := range folderPaths() {
		if f, err := openFolder(path, os.O_RDONLY); err == nil {
			if origin, err := f.readText(); err == nil && origin == u.current {
				paths, started[path] = append(paths, path), f.started
			}
			f.close()
		}
	}
	slices.SortFunc(paths, func(a, b string) int { return cmp.Compare(started[b], started[a]) })
	return paths
}

// open waits for a run that still has the folder. If only later lines of the list are damaged, it returns both.
func (u *Undo) open(path string) (e *edit, err error) {
	// Nobody else's folder is to make us wait.
	f, err := openFolder(path, os.O_RDONLY)
	if err != nil {
		return nil, err
	}
	e = &edit{folder: f}
	if !u.Diff {
		f.close()
		e.lock = turn.Await(lockPath(path), func(string) { u.Console.TellOfWaiting(path) })
		if e.folder, err = openFolder(path, os.O_RDWR); err != nil {
			e.lock.Release()
			return nil, err
		}
	}
	var errs [3]error
	e.origin, errs[0] = e.readText()
	e.call, errs[1] = e.readText()
	e.entries, errs[2] = e.readEntries()
	return e, cmp.Or(errs[:]...)
}

// takeBack takes the results of open.
func (u *Undo) takeBack(path string, e *edit, err error) stdio.Status {
	var faults []error
	if err != nil {
		faults = append(faults, refusal(path, err))
	} else {
		faults = u.putBackAll(e)
	}
	if e != nil {
		defer e.close()
		if !u.Diff {
			faults = append(faults, e.finish(err == nil && !e.hasLeftCopy))
		}
	}
	status := stdio.Done
	for _, fault := range faults {
		if fault != nil {
			status = u.Console.Fail(fault)
		}
	}
	return status
}

func refusal(path string, err error) error {
	advice := ""
	if err == errNoList || err == errDamaged || err == errNewer {
		advice = fmt.Sprintf("; its copies are plain files, so in the folder of that edit, copy each back, as with "+
			"cp %s FILE, which keeps the mode of FILE", chars.QuoteName(filepath.Join(path, "FILE")))
	}
	return fmt.Errorf("cannot undo the edit in %s: %w%s", chars.QuoteName(path), stdio.Cause(err), advice)
}

// putBackAll returns an error or nil for each file, and then one for those without a copy.
func (u *Undo) putBackAll(e *edit) []error {
	u.announce(e)
	faults := make([]error, len(e.entries))
	if u.Diff {
		for i, file := range e.entries {
			faults[i] = u.show(e, file)
		}
	} else {
		inParallel(len(faults), func(i int) { faults[i] = u.putBack(e, e.entries[i]) })
		e.removeCopies(faults)
	}
	for i, fault := range faults {
		if fault != nil {
			faults[i] = u.explain(e, e.entries[i], fault)
		}
	}
	if e.uncopied > 0 {
		faults = append(faults, fmt.Errorf("that edit also changed %s with no copy, which cannot be put back",
			stdio.CountOfFiles(int(e.uncopied))))
	}
	return faults
}

// announce tells of the call, and of the files that still have a copy.
func (u *Undo) announce(e *edit) {
	const longestCall = 400
	verb, call, count := "undoing", e.call, 0
	if u.Diff {
		verb = "would undo"
	}
	if end := chars.BoundaryUpTo([]byte(call), longestCall); end < len(call) {
		call = call[:end] + "..."
	}
	for _, file := range e.entries {
		if e.hasCopy(file) {
			count++
		}
	}
	u.Console.Tell(fmt.Sprintf("%s the edit of %s by %s", verb, stdio.CountOfFiles(count), chars.QuoteName(call)))
}

func (u *Undo) explain(e *edit, file entry, fault error) error {
	err := fmt.Errorf("cannot put back %s: %w", chars.QuoteName(u.shown(file.path)), stdio.Cause(fault))
	if !e.hasCopy(file) {
		return err
	}
	e.hasLeftCopy = true
	return fmt.Errorf("%w; its copy stays in %s", err, chars.QuoteName(filepath.Join(e.path, file.copyPath)))
}

// shown returns a path as it would be typed in the current folder.
func (u *Undo) shown(path string) string {
	if local, err := filepath.Rel(u.current, path); err == nil && filepath.IsLocal(local) {
		return local
	}
	return path
}

// inParallel calls do with each number below count. Each mostly waits for the disk.
func inParallel(count int, do func(int)) {
	const mostAtOnce = 8
	var running sync.WaitGroup
	var taken atomic.Int64
	for range min(count, mostAtOnce) {
		running.Go(func() {
			for next := taken.Add(1); next <= int64(count); next = taken.Add(1) {
				do(int(next) - 1)
			}
		})
	}
	running.Wait()
}
