package command

import (
	"cmp"
	"errors"
	"fmt"
	"os"

	"strbox/core/engine/inplace"
	"strbox/core/engine/stream"
)

// editFiles gives each file its own result. One that fails stays as it was, and the rest go on.
func (j *job) editFiles(steps []stream.Step) Status {
	if err := j.checkEditable(steps); err != nil {
		return j.fail(fmt.Errorf("%s: %w", inPlace, err))
	}
	failed, matched, warnedOfLinks := false, false, false
	for _, name := range inplace.Distinct(j.texts) {
		outcome, noMatch, err := j.editFile(name)
		if outcome.OtherLinks > 0 && !warnedOfLinks {
			j.warn(name + " has other hard links, and those keep the old text; name them too, or link them again")
			warnedOfLinks = true
		}
		if err != nil {
			j.fail(fmt.Errorf("cannot edit %s: %w", name, stream.Cause(err)))
		}
		failed, matched = failed || err != nil, matched || !noMatch
	}
	switch {
	case failed:
		return Failed
	case !matched:
		return NoMatch
	}
	return Done
}

func (j *job) checkEditable(steps []stream.Step) error {
	const loss = "%s measures or selects, so the file's text would be lost; use --files and a new file"
	for _, call := range j.steps {
		if call.applet.Measures {
			return fmt.Errorf(loss, call.applet.Name)
		}
		for _, b := range call.bindings {
			if b.param.Selects {
				return fmt.Errorf(loss, b.param)
			}
		}
	}
	switch {
	case len(j.texts) == 0:
		return errors.New("no file is named; name the files after the operands")
	case readsNoInput(steps):
		return errors.New("the call reads no input, so the file's text would be lost")
	}
	return nil
}

var errBinary = errors.New("it has a NUL byte, and so looks binary; use --raw to edit it all the same, or --encoding if it is UTF-16")

func (j *job) editFile(name string) (outcome inplace.Outcome, noMatch bool, err error) {
	if name == "-" {
		return outcome, false, errors.New("--in-place needs a file, not the standard input")
	}
	steps, err := j.build()
	if err != nil {
		return outcome, false, err
	}
	options := *j.options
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
		run := stream.NewRun(steps, j.build, &options, input.Encoding.NewWriter(fresh))
		fed := run.Feed(input, false)
		noMatch, err = run.Close()
		return cmp.Or(err, fed)
	})
	if errors.Is(err, errBinary) {
		err = errBinary
	}
	return outcome, noMatch, err
}
