// Package job runs stages on what the user names: strings, the standard input,
// files or folders. It reports errors and warnings, and gives the exit status.
package job

import (
	"errors"
	"iter"

	"strbox/core/engine/fileid"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
	"strbox/core/text/search"
)

// StandardInput is the name that stands for the standard input among those of files.
const StandardInput = "-"

// A Job is stages with all that they need to run. It runs once.
type Job struct {
	// Stages are the first that Build has made.
	Stages  []pipeline.Stage
	Build   pipeline.Builder
	Options *stream.Options
	Console stdio.Console
	// Printer has the Warnings of the Options.
	Printer *mistake.Printer
	// Walker, if not nil, lets a folder stand for the files below it. An edit needs one.
	Walker *walk.Walker
	// SeeksBeyondASCII says that a file's encoding may be the reason why it gives no result.
	SeeksBeyondASCII bool

	// results and messages are the files that those go to, if any.
	results, messages fileid.File
}

// warnOfSkipped tells of files that are left out.
func (j *Job) warnOfSkipped(message string) {
	j.Printer.Give(mistake.Warning{Message: message, Harmless: true})
}

// finishWarnings gives those that speak of the whole input, and reports whether there are any.
func (j *Job) finishWarnings() (hasGiven bool) {
	for i, stage := range pipeline.All(j.Stages) {
		hasGiven = j.Printer.Finish(i, stage.Watches) || hasGiven
	}
	return hasGiven
}

// entries yields the files that names stand for, each with whether another follows.
func (j *Job) entries(names []string) iter.Seq2[walk.Entry, bool] {
	return func(yield func(walk.Entry, bool) bool) {
		if j.Walker == nil {
			for i, name := range names {
				if !yield(walk.Entry{Path: name, Named: true}, i+1 < len(names)) {
					return
				}
			}
			return
		}
		var previous walk.Entry
		hasPrevious := false
		for entry := range j.Walker.Files(names) {
			if entry.Warning != "" {
				if !yield(entry, true) {
					return
				}
				continue
			}
			if hasPrevious && !yield(previous, true) {
				return
			}
			previous, hasPrevious = entry, true
		}
		if hasPrevious {
			yield(previous, false)
		}
	}
}

// isExcused reports whether the fault with the markers of an input is none:
// a file that the walk has found need not have them.
func isExcused(missed error, isNamed bool) bool {
	return !isNamed && errors.Is(missed, search.ErrNoMarker)
}

// matchStatus returns the status of a job in which some input had a match, or none.
func (j *Job) matchStatus(matched bool) stdio.Status {
	if !matched && j.Stages[len(j.Stages)-1].NeedsMatch {
		return stdio.NoMatch
	}
	return stdio.Done
}
