package job

import (
	"errors"
	"io"
	"os"
	"slices"

	"strbox/core/engine/input"

	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
)

// FilterStrings takes each string as a record, and writes the results to the standard output.
func (j *Job) FilterStrings(records []string) stdio.Status {
	defer j.finishWarnings()
	run := j.newRun()
	if run.NeedsInput() {
		_ = run.FeedStrings(records) // Close reports it
	}
	return j.close(run)
}

// FilterFiles reads the files in turn, and writes the results to the standard output.
// A file that cannot be read is reported, and the rest go on.
func (j *Job) FilterFiles(names []string) stdio.Status {
	defer j.finishWarnings()
	run := j.newRun()
	if !run.NeedsInput() {
		return j.close(run)
	}
	output := outputsOf(j.Console)
	if j.Walker != nil && run.TakesInputsApart() && !slices.Contains(names, StandardInput) {
		return j.filterSideBySide(names, output)
	}
	status := stdio.Done
	var small []byte
	if j.Walker != nil {
		small = make([]byte, smallFile)
	}
	for entry, more := range j.entries(names) {
		var err error
		if entry.Warning != "" {
			j.warn(entry.Warning)
		} else if entry.Named && entry.Path == StandardInput {
			err = j.feedStandardInput(run, output, more)
		} else {
			err = j.readEntry(entry, output, small, j.Options, func(in *source) error {
				defer func() { run.Settle(run.GaveResult()) }()
				return run.Feed(in.Input, more)
			})
		}
		if stdio.IsOfOneInput(err) {
			status = j.Console.Fail(err)
		} else if err != nil {
			break // Close reports it
		}
	}
	return max(status, j.close(run))
}

func (j *Job) output() io.Writer {
	if j.Options.Target != nil {
		return j.Options.Target.NewWriter(j.Console.Out)
	}
	return j.Options.Encoding.RestoreLacked(j.Console.Out)
}

func (j *Job) newRun() *stream.Run { return stream.NewRun(j.Stages, j.Build, j.Options, j.output()) }

func (j *Job) close(run *stream.Run) stdio.Status {
	noMatch, err := run.Close()
	if err != nil {
		return j.Console.Fail(err)
	}
	return j.matchStatus(!noMatch)
}

// readEntry hands a file to read, unless the walk passes over it.
func (j *Job) readEntry(entry walk.Entry, output outputs, small []byte, options *stream.Options, read func(*source) error) error {
	err := entry.Err
	var file *source
	if err == nil {
		file, err = openSource(entry.Path, entry.Named)
	}
	if err == nil {
		defer file.close()
		err = file.checkNotOutput(output, entry.Named)
	}
	if errors.Is(err, errPassedOver) {
		return nil
	}
	if err != nil {
		return stdio.Unreadable(entry.Path, err)
	}
	file.start(entry.Path, small, options)
	if !entry.Named && file.isBinary(options) {
		return nil
	}
	file.Incidental = !entry.Named && !j.SeeksBeyondASCII
	return read(file)
}

func (j *Job) feedStandardInput(run *stream.Run, output outputs, more bool) error {
	if os.SameFile(output.results, stdio.RegularFile(j.Console.In)) {
		return stdio.Unreadable("", errIsOutput)
	}
	if j.Options.Warnings != nil && stdio.IsTerminal(j.Console.In) {
		j.warn("reading from the terminal; end the input with Ctrl-D, or see --help")
	}
	in := input.Open("", j.Console.In, j.Options.Format)
	fed := run.Feed(in, more)
	if err := run.Rewind(in); err != nil {
		return stdio.Unreadable("", err)
	}
	return fed
}

// filterSideBySide is FilterFiles for stages whose results for one file do not depend on any other.
func (j *Job) filterSideBySide(names []string, output outputs) stdio.Status {
	tasks := func(yield func(*task) bool) {
		for entry, more := range j.entries(names) {
			if !yield(&task{Entry: entry, more: more}) {
				return
			}
		}
	}
	filter := func(w *worker, t *task) {
		defer close(t.done)
		options := w.options(t)
		t.err = j.readEntry(t.Entry, output, w.small, options, func(in *source) error {
			if err := w.makeRoom(t, in.info.Size()); err != nil {
				return err
			}
			err := w.run(t, in.Input, options, t)
			w.settle(err != nil || w.lastRun.GaveResult())
			return err
		})
	}
	status, matched := stdio.Done, false
	for t := range j.runTasks(tasks, j.output(), filter) {
		if err := t.flush(); err != nil {
			t.err = stdio.Unwritable(err)
			j.Options.Warnings.CutShort()
		}
		j.Options.Warnings.Merge(t.warnings, "")
		matched = matched || t.matched
		if t.err != nil {
			status = j.Console.Fail(t.err)
		}
		if t.stopped || t.err != nil && !stdio.IsOfOneInput(t.err) {
			break
		}
	}
	return max(status, j.matchStatus(matched))
}
