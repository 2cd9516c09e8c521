package job

import (
	"errors"
	"io"
	"slices"

	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
)

// FilterStrings takes each string as a record, and writes the results to the standard output.
func (j *Job) FilterStrings(records []string) stdio.Status {
	defer j.finishWarnings()
	s := j.newStream()
	if s.NeedsInput() {
		_ = s.FeedStrings(records) // Close reports it
	}
	return j.close(s, true)
}

// FilterFiles reads the files in turn, and writes the results to the standard output.
// A file that cannot be read is reported, and the rest go on.
func (j *Job) FilterFiles(names []string) stdio.Status {
	defer j.finishWarnings()
	s := j.newStream()
	if !s.NeedsInput() {
		return j.close(s, true)
	}
	j.findOutputs()
	if j.Walker != nil && s.Memory() != step.AllInputs && !slices.Contains(names, StandardInput) {
		return j.filterSideBySide(names, s.Gap())
	}
	status, isNamed := stdio.Done, true
	small := new(space)
	if j.Walker != nil {
		small = newSpace()
	}
	for entry, more := range j.entries(names) {
		var err error
		if entry.Warning != "" {
			j.warnOfSkipped(entry.Warning)
		} else if entry.Named && entry.Path == StandardInput {
			err = j.feedStandardInput(s, more)
		} else {
			err = j.readEntry(entry, small, func(in *source) error {
				defer func() { s.Settle(s.GaveResult()) }()
				return s.Feed(in.Input, more)
			})
		}
		isNamed = entry.Named && err == nil
		if missed := s.TakeMissed(); missed != nil && !isExcused(missed, isNamed) {
			status = j.Console.Fail(missed)
		}
		if stdio.IsOfOneInput(err) {
			status = j.Console.Fail(err)
		} else if err != nil {
			break // Close reports it
		}
	}
	return max(status, j.close(s, isNamed))
}

func (j *Job) output() io.Writer {
	if j.Options.Target != nil {
		return j.Options.Target.NewWriter(j.Console.Out)
	}
	return j.Options.Encoding.RestoreLacked(j.Console.Out)
}

func (j *Job) newStream() *stream.Stream { return stream.New(j.Stages, j.Build, j.Options, j.output()) }

// close ends the run. isNamed says that the user has named its last input.
func (j *Job) close(s *stream.Stream, isNamed bool) stdio.Status {
	err := s.Close()
	if missed := s.TakeMissed(); err == nil && !isExcused(missed, isNamed) {
		err = missed
	}
	if err != nil {
		return j.Console.Fail(err)
	}
	return j.matchStatus(s.Matches() > 0)
}

// readEntry hands a file to read, unless the walk passes over it.
func (j *Job) readEntry(entry walk.Entry, small *space, read func(*source) error) error {
	err := entry.Err
	file := &small.source
	*file = source{}
	if err == nil && !entry.Named {
		file.text = readSmall(entry.Path, small.buffer, j.results.Info, j.messages.Info)
	}
	if err == nil && file.text == nil {
		if file, err = openSource(entry.Path, entry.Named); err == nil {
			defer file.close()
			err = j.checkNotOutput(file, entry.Named)
		}
	}
	if errors.Is(err, errPassedOver) {
		return nil
	}
	if err != nil {
		return stdio.Unreadable(entry.Path, err)
	}
	if !j.start(file, entry.Path, entry.Named, small) {
		return nil
	}
	return read(file)
}

// warnOfTerminal tells why nothing seems to happen, if the input is one.
func warnOfTerminal(warnings *mistake.Warnings, in io.Reader) {
	if warnings != nil && stdio.IsTerminal(in) {
		warnings.Give(mistake.Warning{Message: "reading from the terminal; end the input with Ctrl-D, or see --help"})
	}
}

func (j *Job) feedStandardInput(s *stream.Stream, more bool) error {
	if j.results.Is(regularFile(j.Console.In)) {
		return stdio.Unreadable("", errIsOutput)
	}
	warnOfTerminal(j.Options.Warnings, j.Console.In)
	in := input.Open("", j.Console.In, j.Options.Format)
	fed := s.Feed(in, more)
	if err := s.Rewind(in); err != nil {
		return stdio.Unreadable("", err)
	}
	return fed
}

// filterSideBySide is FilterFiles for stages whose results for one file do not depend on any other.
// gap stands between them.
func (j *Job) filterSideBySide(names []string, gap []byte) stdio.Status {
	tasks := func(yield func(task) bool) {
		for entry, more := range j.entries(names) {
			if !yield(task{Entry: entry, more: more}) {
				return
			}
		}
	}
	filter := func(w *worker, t *task) {
		defer t.finish()
		t.err = j.readEntry(t.Entry, w.small, func(in *source) error {
			if err := w.makeRoom(t, in.size); err != nil {
				return err
			}
			s, err := w.feed(t, in.Input, t)
			w.settle(t, s, err != nil || s.GaveResult())
			if err == nil && !isExcused(t.missed, t.Named) {
				return t.missed
			}
			return err
		})
	}
	status, matched := stdio.Done, false
	output := &gapWriter{Writer: j.output(), gap: gap}
	j.runTasks(tasks, j.Stages, output, filter, func(t *task) (goOn bool) {
		defer output.endFile()
		if err := t.flush(); err != nil {
			t.err = stdio.Unwritable(err)
			j.Printer.CutShort()
		}
		j.Printer.Merge(t.verdict, "")
		matched = matched || t.matched
		if t.err != nil {
			status = j.Console.Fail(t.err)
		}
		return !t.stopped && (t.err == nil || t.err == t.missed || stdio.IsOfOneInput(t.err))
	})
	return max(status, j.matchStatus(matched))
}

// A gapWriter puts a gap between the results of two files.
type gapWriter struct {
	io.Writer
	gap []byte
	// isDue says that earlier files have had results, and the current one none yet.
	isDue, hasWritten bool
}

func (w *gapWriter) Write(text []byte) (int, error) {
	if w.isDue && w.gap != nil {
		if _, err := w.Writer.Write(w.gap); err != nil {
			return 0, err
		}
	}
	w.isDue, w.hasWritten = false, true
	return w.Writer.Write(text)
}

func (w *gapWriter) endFile() { w.isDue = w.hasWritten }
