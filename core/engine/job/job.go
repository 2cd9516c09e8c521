// Package job runs stages on what the user names: strings, the standard input
// or files. It reports errors and warnings, and gives the exit status.
package job

import (
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
)

// A Job is stages with all that they need to run. It runs once.
type Job struct {
	// Stages are the first that Build has made.
	Stages  []stream.Stage
	Build   stream.Builder
	Options *stream.Options
	Console stdio.Console
}

// warn reports a warning, unless there shall be none.
func (j *Job) warn(message string) {
	if j.Options.Warnings != nil {
		j.Console.Warn(message)
	}
}
