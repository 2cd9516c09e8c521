package undo

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"strbox/core/engine/inplace"
	"strbox/core/engine/stdio"
	"strbox/core/engine/turn"
	"strbox/core/text/chars"
)

// An edit is a folder with all of its list. lock is nil for a Diff.
type edit struct {
	*folder
	lock         *turn.Lock
	origin, call string
	entries      []entry
	// hasLeftCopy says that an error has named a copy.
	hasLeftCopy bool
}

func (e *edit) close() {
	e.folder.close()
	e.lock.Release()
}

// isBlank reports whether an edit was killed before it changed anything.
func (e *edit) isBlank() bool { return len(e.entries) == 0 && e.uncopied == 0 }

func (e *edit) hasCopy(file entry) bool {
	_, err := e.root.Lstat(file.copyPath)
	return !errors.Is(err, fs.ErrNotExist)
}

// removeCopies removes those of the files without a fault, once their old text would outlast a crash.
func (e *edit) removeCopies(faults []error) {
	isSynced := map[string]bool{}
	for i, file := range e.entries {
		if faults[i] != nil {
			continue
		}
		if parent := filepath.Dir(file.path); !isSynced[parent] {
			inplace.SyncFolder(parent)
			isSynced[parent] = true
		}
		_ = e.root.Remove(file.copyPath) // a spare copy does no harm
	}
}

// finish removes the folder of an edit that has no more to give.
// One that stays is no longer pruned, and a later undo passes over it unless a file can be put back then.
func (e *edit) finish(isDone bool) error {
	if isDone {
		e.removeSpare(".")
		if e.removeIfEmpty() {
			return nil
		}
	}
	e.isNamed, e.isTried = true, true
	if err := e.saveState(); err != nil {
		return fmt.Errorf("cannot write the list in %s: %w", chars.QuoteName(e.path), stdio.Cause(err))
	}
	return nil
}
