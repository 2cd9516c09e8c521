package job

import (
	"errors"
	"os"

	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
)

// StandardInput is the name that stands for the standard input among those of files.
const StandardInput = "-"

// FilterStrings takes each string as a record, and writes the results to the standard output.
func (j *Job) FilterStrings(records []string) stdio.Status {
	return j.filter(func(run *stream.Run) stdio.Status {
		_ = run.FeedStrings(records) // Close reports it
		return stdio.Done
	})
}

// FilterFiles reads the files in turn, and writes the results to the standard output.
// A file that cannot be read is reported, and the rest go on.
func (j *Job) FilterFiles(names []string) stdio.Status {
	return j.filter(func(run *stream.Run) stdio.Status {
		status := stdio.Done
		for i, name := range names {
			err := j.feedFile(run, name, i+1 < len(names))
			if stream.IsUnreadable(err) {
				status = j.Console.Fail(err)
			} else if err != nil {
				break // Close reports it
			}
		}
		return status
	})
}

func (j *Job) filter(feed func(*stream.Run) stdio.Status) stdio.Status {
	defer j.Options.Warnings.Finish()
	run := stream.NewRun(j.Stages, j.Build, j.Options, j.Options.Encoding.RestoreLacked(j.Console.Out))
	status := stdio.Done
	if run.NeedsInput() {
		status = feed(run)
	}
	noMatch, err := run.Close()
	switch {
	case err != nil:
		return j.Console.Fail(err)
	case noMatch:
		return max(status, stdio.NoMatch)
	}
	return status
}

func (j *Job) feedFile(run *stream.Run, name string, more bool) error {
	if name == StandardInput {
		return j.feedStandardInput(run, more)
	}
	file, err := os.Open(name)
	if err != nil {
		return stream.Unreadable(name, err)
	}
	defer file.Close()
	if j.isOutput(file) {
		return stream.Unreadable(name, errIsOutput)
	}
	return run.Feed(stream.Open(name, file, j.Options), more)
}

func (j *Job) feedStandardInput(run *stream.Run, more bool) error {
	if j.isOutput(j.Console.In) {
		return stream.Unreadable("", errIsOutput)
	}
	if stdio.IsTerminal(j.Console.In) {
		j.warn("reading from the terminal; end the input with Ctrl-D, or see --help")
	}
	input := stream.Open("", j.Console.In, j.Options)
	fed := run.Feed(input, more)
	if err := run.Rewind(input); err != nil {
		return stream.Unreadable("", err)
	}
	return fed
}

var errIsOutput = errors.New("it is also the standard output; write to another file, or use --in-place")

// isOutput reports whether reading an input would bring back the results, without end.
func (j *Job) isOutput(input any) bool {
	output := stdio.RegularFile(j.Console.Out)
	return output != nil && os.SameFile(output, stdio.RegularFile(input))
}
