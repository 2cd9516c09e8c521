package command

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/text/memory"
)

// Status is an exit status.
type Status int

// The statuses, each of which wins over those before it.
const (
	Done Status = iota
	NoMatch
	Failed
)

// A Console is the standard streams of a process.
type Console struct {
	In       io.Reader
	Out, Err io.Writer
}

// Fail reports an error of the named program.
func (c Console) Fail(program string, err error) Status {
	c.tell(program, err.Error())
	return Failed
}

// Warn reports a warning of the named program.
func (c Console) Warn(program, message string) { c.tell(program, "warning: "+message) }

func (c Console) tell(program, message string) {
	_, _ = io.WriteString(c.Err, program+": "+message+"\n") // there is no place left to report this
}

// Print writes text, or fails.
func (c Console) Print(program, text string) Status {
	if _, err := io.WriteString(c.Out, text); err != nil {
		return c.Fail(program, fmt.Errorf("cannot write: %w", stream.Cause(err)))
	}
	return Done
}

// Run runs the applet on the arguments that follow its name.
func (a *Applet) Run(arguments []string, console Console) Status {
	line, err := parse(a, arguments)
	switch {
	case err != nil:
		return console.Fail(a.Name, err)
	case line.asking != nil && line.asking.Has(help):
		return console.Print(a.Name, line.asking.applet.Help())
	case line.asking != nil:
		return console.Print(a.Name, VersionLine())
	}
	warn := func(message string) { console.Warn(a.Name, message) }
	memory.PlanFor(len(line.steps))
	options, err := line.main.streamOptions(warn)
	if err != nil {
		return console.Fail(a.Name, err)
	}
	line.configure(options)
	if options.Warnings != nil {
		if doubt := line.doubtAboutStrings(console); doubt != "" {
			warn(doubt)
		}
	}
	steps, warnings, err := line.buildWithWarnings()
	if err != nil {
		return console.Fail(a.Name, err)
	}
	job := &job{line, options, console}
	for i, warning := range warnings {
		if !slices.Contains(warnings[:i], warning) {
			job.warn(warning)
		}
	}
	defer options.Warnings.Finish()
	if line.main.Has(inPlace) {
		return job.editFiles(steps)
	}
	return job.filter(steps)
}

// A job is a command line that is ready to run.
type job struct {
	*commandLine
	options *stream.Options
	console Console
}

func (j *job) fail(err error) Status { return j.console.Fail(j.main.applet.Name, err) }

func (j *job) warn(message string) {
	if j.options.Warnings != nil {
		j.console.Warn(j.main.applet.Name, message)
	}
}

func readsNoInput(steps []stream.Step) bool {
	return slices.ContainsFunc(steps, func(step stream.Step) bool { return step.NoInput })
}

// filter sends the results to the standard output.
func (j *job) filter(steps []stream.Step) Status {
	run, status := stream.NewRun(steps, j.build, j.options, j.options.Encoding.RestoreLacked(j.console.Out)), Done
	switch {
	case readsNoInput(steps):
	case !j.textsOnly:
		status = j.feedFiles(run, []string{"-"})
	case j.main.Has(files):
		status = j.feedFiles(run, j.texts)
	default:
		_ = run.FeedStrings(j.texts) // Close reports it
	}
	switch noMatch, err := run.Close(); {
	case err != nil:
		return j.fail(err)
	case noMatch:
		return max(status, NoMatch)
	}
	return status
}

// feedFiles reports the files that cannot be read. Any other error ends the run, and is left to Close.
func (j *job) feedFiles(run *stream.Run, names []string) Status {
	status := Done
	for i, name := range names {
		err := j.feedFile(run, name, i+1 < len(names))
		if stream.IsUnreadable(err) {
			status = j.fail(err)
		} else if err != nil {
			break
		}
	}
	return status
}

func (j *job) feedFile(run *stream.Run, name string, more bool) error {
	if name == "-" {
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
	return run.Feed(stream.Open(name, file, j.options), more)
}

func (j *job) feedStandardInput(run *stream.Run, more bool) error {
	if j.isOutput(j.console.In) {
		return stream.Unreadable("", errIsOutput)
	}
	if j.options.Warnings != nil && stdio.IsTerminal(j.console.In) {
		j.warn("reading from the terminal; end the input with Ctrl-D, or see --help")
	}
	input := stream.Open("", j.console.In, j.options)
	fed := run.Feed(input, more)
	if err := run.Rewind(input); err != nil {
		return stream.Unreadable("", err)
	}
	return fed
}

var errIsOutput = errors.New("it is also the standard output; write to another file, or use --in-place")

// isOutput reports whether reading an input would bring back the results, without end.
func (j *job) isOutput(input any) bool {
	output := stdio.RegularFile(j.console.Out)
	return output != nil && os.SameFile(output, stdio.RegularFile(input))
}
