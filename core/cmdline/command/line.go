package command

import (
	"fmt"
	"slices"

	"strbox/core/engine/job"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/engine/walk"
	"strbox/core/resource/memory"
)

// A Line is a whole command line: a call, its steps if it is a chain, and the STRINGs.
type Line struct {
	// Main has the flags of the run. Its applet is a chain, or else Main is the one step.
	Main  *Call
	Steps []*Call
	// Strings is nil if the standard input is to be read. After a --, it is empty at the least.
	Strings []string
	// Typed gives all of it as a shell would take it.
	Typed func() string

	notes notes
}

// NamesFiles reports whether the STRINGs are the names of files.
func (l *Line) NamesFiles() bool { return l.Main.NamesFiles() }

// Edits reports whether the files are edited in place, or an edit of them is shown.
func (l *Line) Edits() bool { return l.Main.editFlag() != nil }

// Check returns an error unless all calls are well-formed.
func (l *Line) Check() error {
	if err := l.Main.Check(); err != nil || l.Main.Applet.Chains == nil {
		return err
	}
	for i, call := range l.Steps {
		if err := call.Check(); err != nil {
			return fmt.Errorf("%s: %w", StepLabel(i, call.Applet), err)
		}
	}
	return nil
}

// Run runs the command line. review is asked for doubts about its words, which may be "", or for a reason to refuse it.
func (l *Line) Run(console stdio.Console, review func() (doubts []string, err error)) stdio.Status {
	printer := mistake.NewPrinter(console, !l.Main.Has(raw, noWarn))
	options, err := l.Main.streamOptions(printer.Warnings)
	if err != nil {
		return console.Fail(err)
	}
	options.QuotesNames = l.NamesFiles() && stdio.IsTerminal(console.Out)
	if l.NamesFiles() && l.Strings != nil {
		l.Strings = walk.ExpandWildcards(l.Strings)
	}
	l.configure(options, console)
	memory.PlanFor(len(l.Steps))
	stages, buildErr := l.buildWith(&l.notes)
	doubts, err := review()
	if err != nil {
		return console.Fail(err)
	}
	for _, doubt := range append(doubts, l.notes.doubts...) {
		if doubt != "" {
			printer.Give(mistake.Warning{Message: doubt})
		}
	}
	if buildErr != nil {
		return console.Fail(buildErr)
	}
	status := l.runJob(stages, options, printer)
	if l.Main.Has(fatalWarnings) && printer.HasAny() {
		return stdio.Failed
	}
	return status
}

func (l *Line) runJob(stages []pipeline.Stage, options *stream.Options, printer *mistake.Printer) stdio.Status {
	var err error
	console := printer.Console
	work := &job.Job{
		Stages:           stages,
		Build:            l.build,
		Options:          options,
		Console:          console,
		Printer:          printer,
		SeeksBeyondASCII: l.notes.beyondASCII,
	}
	if work.Walker, err = l.walker(); err != nil {
		return console.Fail(err)
	}
	switch {
	case l.Edits():
		if err := l.checkEditable(stages); err != nil {
			return console.Fail(fmt.Errorf("%s: %w", l.Main.editFlag(), err))
		}
		edit, err := l.edit()
		if err != nil {
			return console.Fail(err)
		}
		return work.EditFiles(l.Strings, edit)
	case l.Strings == nil:
		return work.FilterFiles([]string{job.StandardInput})
	case l.NamesFiles():
		return work.FilterFiles(l.Strings)
	}
	return work.FilterStrings(l.Strings)
}

// configure gives every call the options of the run, and tells it where its records come from.
func (l *Line) configure(options *stream.Options, console stdio.Console) {
	first := l.Steps[0]
	first.HasFiles = l.NamesFiles() && len(l.Strings) > 0
	first.HasStrings = !l.NamesFiles() && len(l.Strings) > 0
	l.Main.Options, l.Main.console = options, console
	l.notes.usesStdin = l.Strings == nil || l.NamesFiles() && slices.Contains(l.Strings, job.StandardInput)
	l.Main.ReadsLines = !options.Null && !options.Whole && !first.HasStrings && !l.Main.csv
	// Within one scope or condition, each step gets the result of the one before as it is, line ends included.
	piped := !l.Main.isGrouped()
	for i, step := range l.Steps {
		step.Options, step.console, step.once = options, console, map[*Param]any{}
		step.isLast = i == len(l.Steps)-1
		step.followsStep = i > 0 && piped
		step.ReadsLines = !step.csv && (i == 0 && l.Main.ReadsLines || step.followsStep && !options.Null)
	}
}
