package job

import (
	"errors"

	"strbox/core/engine/inplace"
	"strbox/core/engine/pipeline"
)

var (
	errInDoubt = errors.New("the edit is in doubt, and --fatal-warnings leaves the file as it is")
	// errPostponed means that only the other files can tell whether there is a doubt about this one.
	errPostponed = errors.New("the file waits for the end of the run")
)

// commit puts the new text of a file in its place, and finishes the task. It has the one rule
// about doubts: if there is any, about the call or about this file, the old text is not lost.
func (e *editor) commit(t *task, replacement *inplace.Replacement) {
	isInDoubt := e.doubtsAll || t.verdict.HasDoubt()
	switch {
	case isInDoubt && e.FatalWarnings:
		t.err = errInDoubt
	case !isInDoubt && e.mayDoubtLater(t):
		t.err = errPostponed
	}
	if t.err != nil {
		replacement.Abandon()
		t.finish()
		return
	}
	backup := ""
	if e.Backup != "" {
		backup = t.Target + e.Backup
	}
	e.inBackground(func() { t.edited.uncopied, t.err = e.Keeper.Commit(replacement, backup, isInDoubt) }, t.finish)
}

// mayDoubtLater reports whether a doubt about the whole input, such as a pattern that matches nowhere,
// may yet concern a file.
func (e *editor) mayDoubtLater(t *task) bool {
	if e.hasSeenAll {
		return false
	}
	for i, stage := range pipeline.All(e.Stages) {
		if t.verdict.LeavesOpen(i, stage.Watches) {
			return true
		}
	}
	return false
}
