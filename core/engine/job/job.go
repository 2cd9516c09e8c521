// Package job runs stages on what the user names: strings, the standard input,
// files or folders. It reports errors and warnings, and gives the exit status.
package job

import (
	"io/fs"
	"iter"

	"strbox/core/engine/pipeline"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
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
	// Walker, if not nil, lets a folder stand for the files below it.
	Walker *walk.Walker
	// SeeksBeyondASCII says that a file's encoding may be the reason why it gives no result.
	SeeksBeyondASCII bool

	// results and messages are nil unless they go to files.
	results, messages fs.FileInfo
}

// warn reports a warning, unless there shall be none.
func (j *Job) warn(message string) {
	if j.Options.Warnings != nil {
		j.Console.Warn(message)
	}
}

// finishWarnings gives those that speak of the whole input.
func (j *Job) finishWarnings() {
	for i, stage := range j.Stages {
		j.Options.Warnings.Finish(i, stage.Watches)
	}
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

// matchStatus returns the status of a job in which some input had a match, or none.
func (j *Job) matchStatus(matched bool) stdio.Status {
	if !matched && j.Stages[len(j.Stages)-1].NeedsMatch {
		return stdio.NoMatch
	}
	return stdio.Done
}
