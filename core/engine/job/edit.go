package job

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"path/filepath"
	"slices"

	"strbox/core/engine/inplace"
	"strbox/core/engine/mistake"
	"strbox/core/engine/stdio"
	"strbox/core/engine/undo"
	"strbox/core/text/chars"
)

// Edit says what becomes of the results of files.
type Edit struct {
	// Diff and Check show the changes in place of making them.
	Diff, Check bool
	Colour      bool
	// Backup, unless empty, is the suffix of the name under which the old text is kept.
	Backup  string
	Verbose bool
	// AdoptsCRLF lets LF stand for CRLF in a file that has no other line ends.
	AdoptsCRLF bool
	// FatalWarnings leaves each file that a doubt concerns.
	FatalWarnings bool
	// Keeper has the old texts.
	Keeper *undo.Keeper
	// Sources are the paths of the files that the call takes its patterns or its text from. They are not edited.
	Sources []string
}

func (e Edit) isPreview() bool { return e.Diff || e.Check }

// flag returns the one that has asked for the edit.
func (e Edit) flag() string {
	switch {
	case e.Diff:
		return "--diff"
	case e.Check:
		return "--check"
	}
	return "--in-place"
}

// An editor is a Job that edits files.
type editor struct {
	*Job
	Edit
	// syncing has an element for each file or folder that is being synced.
	syncing  chan struct{}
	progress *progress
	// doubtsAll says that a doubt concerns every file, and hasSeenAll that no further one of that kind can come.
	doubtsAll, hasSeenAll bool

	// The rest belongs to whoever is reporting.
	files, changed, binary int
	failed, matched        bool
	// postponed are the files that wait until the editor hasSeenAll.
	postponed []task
	// folders have renames that are not synced yet.
	folders map[string]bool
}

// editedFile is the part of a task that concerns editing.
type editedFile struct {
	changed, hasOtherLinks bool
	// uncopied is why the old text could not be kept, if that was due.
	uncopied error
	// outputErr is that of a write to the standard output.
	outputErr error
}

// EditFiles overwrites each file that the Walker gives with its result.
// One that fails stays as it was, and the rest go on.
func (j *Job) EditFiles(names []string, edit Edit) stdio.Status {
	// A sync mostly waits for the disk, which does many at once in little more time than one.
	const mostSyncs = 64
	e := &editor{Job: j, Edit: edit, folders: map[string]bool{}}
	j.findOutputs()
	e.syncing = make(chan struct{}, max(1, min(mostSyncs, openFileLimit()/8)))
	e.progress = startProgress(&j.Console)
	j.Walker.OnLongWait = j.Console.TellOfWaiting
	j.Printer.Console = j.Console // which now minds the progress
	tellOfCopies := func() { j.Printer.Give(mistake.Warning{Message: e.Keeper.Close(), Harmless: true}) }
	inplace.OnFatalSignal(tellOfCopies)
	e.editAll(names)
	e.syncFolders()
	for range cap(e.syncing) {
		e.syncing <- struct{}{}
	}
	e.Keeper.AwaitPruning()
	e.progress.stop()
	if e.Verbose {
		e.tellTotals()
	}
	tellOfCopies()
	switch {
	case e.failed:
		return stdio.Failed
	case e.Check && e.changed > 0:
		return stdio.NoMatch
	}
	return j.matchStatus(e.matched)
}

// editAll goes through the files, and then through those that it has postponed.
func (e *editor) editAll(names []string) {
	e.doubtsAll = e.Printer.HasDoubt()
	e.runTasks(e.tasks(names), e.Stages, e.Console.Out, e.editFile, e.report)
	isInDoubt := e.finishWarnings()
	if len(e.postponed) > 0 {
		e.doubtsAll, e.hasSeenAll = isInDoubt, true
		e.runTasks(slices.Values(e.postponed), nil, e.Console.Out, e.editFile, e.report)
	}
}

// tasks yields one for each file.
func (e *editor) tasks(names []string) iter.Seq[task] {
	return func(yield func(task) bool) {
		for entry := range e.Walker.Files(names) {
			if !yield(task{Entry: entry, err: entry.Err}) {
				return
			}
		}
	}
}

// report tells what has become of a file, and whether to go on.
func (e *editor) report(t *task) bool {
	if t.err == errSkippedBinary {
		e.binary++
	}
	if t.err == errIsSource && t.Named {
		e.warnOfSkipped(chars.QuoteName(t.Path) + " " + t.err.Error() + "; leave it out, or give the flag a copy")
	}
	if t.err == errIsSource || errors.Is(t.err, errPassedOver) {
		return true
	}
	e.Printer.Merge(t.verdict, chars.QuoteName(t.Path))
	if err := cmp.Or(t.edited.outputErr, t.flush()); err != nil {
		e.failed = true
		e.Console.Fail(stdio.Unwritable(err))
		return false
	}
	e.matched = e.matched || t.matched
	switch {
	case t.err == errPostponed:
		e.postponed = append(e.postponed, task{Entry: t.Entry})
		return true
	case t.Err != nil && !t.Named:
		e.failed = true
		e.Console.Fail(stdio.Unreadable(t.Path, t.Err))
		return true
	case t.err != nil:
		e.failed = true
		e.Console.Fail(fmt.Errorf("cannot edit %s: %w", chars.QuoteName(t.Path), stdio.Cause(t.err)))
	case t.edited.changed:
		e.reportChange(t)
	}
	e.files++
	e.progress.count(e.files, e.changed)
	return true
}

func (e *editor) reportChange(t *task) {
	const mostFolders = 1 << 10
	e.changed++
	if e.Verbose {
		e.Console.Tell(e.changeVerb() + " " + chars.QuoteName(t.Path))
	}
	if e.isPreview() {
		return
	}
	if t.edited.uncopied != nil {
		e.Keeper.NoteUncopied(t.Path, t.edited.uncopied)
	}
	if t.edited.hasOtherLinks {
		message := chars.QuoteName(t.Path) + " has other hard links, and those keep the old text; " +
			"name them too, or link them again"
		e.Printer.Give(mistake.Warning{Kind: "hard links", Message: message, Harmless: true})
	}
	e.folders[filepath.Dir(t.Target)] = true
	if len(e.folders) == mostFolders {
		e.syncFolders()
	}
}

func (e *editor) tellTotals() {
	if e.binary > 0 {
		e.Console.Tell(stdio.CountOfFiles(e.binary) + " skipped as binary")
	}
	e.Console.Tell(fmt.Sprintf("%d of %s %s", e.changed, stdio.CountOfFiles(e.files), e.changeVerb()))
}

func (e *editor) changeVerb() string {
	if e.isPreview() {
		return "would change"
	}
	return "changed"
}

func (e *editor) syncFolders() {
	for folder := range e.folders {
		e.inBackground(func() { inplace.SyncFolder(folder) }, func() {})
	}
	clear(e.folders)
}

// inBackground runs a sync beside the others, as soon as there is room for it.
// then follows once that room is free again.
func (e *editor) inBackground(sync, then func()) {
	e.syncing <- struct{}{}
	go func() {
		sync()
		<-e.syncing
		then()
	}()
}
