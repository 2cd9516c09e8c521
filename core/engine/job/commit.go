package job

import (
	"errors"
	"fmt"
	"strings"
	"sync"

	"strbox/core/engine/inplace"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/text/chars"
)

var (
	errInDoubt = errors.New("the edit is in doubt, and --fatal-warnings leaves the file as it is")
	// errPostponed means that only the other files can tell whether there is a doubt about this one.
	errPostponed = errors.New("the file waits for the end of the run")
)

// commit puts the new text of a file in its place, and finishes the task. It has the one rule
// about doubts: if there is any, about the call or about this file, the old text is not lost.
func (e *editor) commit(t *task, replacement *inplace.Replacement) {
	isInDoubt := e.doubtsAll || t.warnings.HasDoubt()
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
	e.inBackground(func() {
		switch {
		case e.Backup != "":
			t.err = replacement.Commit(t.Target + e.Backup)
		case isInDoubt:
			t.err = e.keepAndCommit(t, replacement)
		default:
			t.err = replacement.Commit("")
		}
	}, t.finish)
}

// mayDoubtLater reports whether a doubt about the whole input, such as a pattern that matches nowhere,
// may yet concern a file.
func (e *editor) mayDoubtLater(t *task) bool {
	if e.hasSeenAll {
		return false
	}
	for i, stage := range pipeline.All(e.Stages) {
		if t.warnings.LeavesOpen(i, stage.Watches) {
			return true
		}
	}
	return false
}

// keepAndCommit goes on if the copy fails, since the edit has been asked for.
func (e *editor) keepAndCommit(t *task, replacement *inplace.Replacement) error {
	discard, err := e.copies.Keep(t.Target, replacement.OldSize())
	t.edited.uncopied = err
	if err = replacement.Commit(""); err != nil && discard != nil && !errors.Is(err, inplace.ErrDisplaced) {
		discard()
	}
	return err
}

// copies are those of the files that have changed despite a doubt.
type copies struct {
	inplace.Keeper

	mutex sync.Mutex
	// lacking is how many such files have none. named has the first of those, and cause is why the very first has none.
	lacking int
	named   []string
	cause   error
}

func (c *copies) noteLacking(path string, cause error) {
	const mostNamed = 10
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.lacking++; c.lacking == 1 {
		c.cause = cause
	}
	if c.lacking <= mostNamed {
		c.named = append(c.named, chars.QuoteName(path))
	}
}

// warning tells where the copies are, and what has none. It has no message if none was due.
func (c *copies) warning() mistake.Warning {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	var parts []string
	if folder, count := c.Finish(); count > 0 {
		kept := fmt.Sprintf("the old text of %s is kept in %s", countOfFiles(count), chars.QuoteName(folder))
		parts = append(parts, kept)
	}
	if c.lacking > 0 {
		names := strings.Join(c.named, ", ")
		if more := c.lacking - len(c.named); more > 0 {
			names += fmt.Sprintf(" and %d more", more)
		}
		parts = append(parts, fmt.Sprintf("there is no copy of the old text of %s (%v)", names, c.cause))
	}
	return mistake.Warning{Message: strings.Join(parts, "; ")}
}
