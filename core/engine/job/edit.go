package job

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"strbox/core/engine/inplace"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
)

// EditFiles overwrites each file with its result. One that fails stays as it was, and the rest go on.
func (j *Job) EditFiles(names []string) stdio.Status {
	defer j.Options.Warnings.Finish()
	failed, matched, warnedOfLinks := false, false, false
	for _, name := range inplace.Distinct(names) {
		outcome, noMatch, err := j.editFile(name)
		if err != nil {
			j.Console.Fail(fmt.Errorf("cannot edit %s: %w", name, stdio.Cause(err)))
			failed = true
		}
		if outcome.OtherLinks > 0 && !warnedOfLinks {
			j.warn(name + " has other hard links, and those keep the old text; name them too, or link them again")
			warnedOfLinks = true
		}
		matched = matched || !noMatch
	}
	switch {
	case failed:
		return stdio.Failed
	case !matched:
		return stdio.NoMatch
	}
	return stdio.Done
}

var errBinary = errors.New("it has a NUL byte, and so looks binary; use --raw to edit it all the same, or --encoding if it is UTF-16")

func (j *Job) editFile(name string) (outcome inplace.Outcome, noMatch bool, err error) {
	if name == StandardInput {
		return outcome, false, errors.New("--in-place needs a file, not the standard input")
	}
	stages, err := j.Build()
	if err != nil {
		return outcome, false, err
	}
	options := *j.Options
	if warnings := options.Warnings; warnings != nil {
		warnings.Emit = func(message string) { j.warn(name + ": " + message) }
		defer func() { warnings.Emit = j.warn }()
	}
	outcome, err = inplace.Edit(name, func(old *os.File, fresh *inplace.Draft) error {
		input := stream.Open("", old, &options)
		if !options.Null && !options.Raw && !input.Encoding.IsWide() && inplace.IsBinary(old) {
			fresh.Forbid(errBinary)
			options.ExpectsBadBytes = true
		}
		if _, err := fresh.Write(input.Mark); err != nil {
			return err
		}
		run := stream.NewRun(stages, j.Build, &options, input.Encoding.NewWriter(fresh))
		fed := run.Feed(input, false)
		if errors.Is(fed, stream.ErrDone) { // the step wants no more of the file, so its result is complete
			fed = nil
		}
		noMatch, err = run.Close()
		return cmp.Or(err, fed)
	})
	if errors.Is(err, errBinary) {
		err = errBinary
	}
	return outcome, noMatch, err
}
