package command

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"strbox/core/inplace"
	"strbox/core/stream"
)

// editFiles gives each file its own result. One that fails stays as it was, and the rest go on.
func (j *job) editFiles(steps []stream.Step) Status {
	if err := j.checkEditable(steps); err != nil {
		return j.fail(fmt.Errorf("%s: %w", inPlace, err))
	}
	failed, matched := false, false
	for _, name := range j.texts {
		noMatch, err := j.editFile(name)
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

func (j *job) editFile(name string) (noMatch bool, err error) {
	if name == "-" {
		return false, errors.New("--in-place needs a file, not the standard input")
	}
	steps, err := j.build()
	if err != nil {
		return false, err
	}
	if warnings := j.options.Warnings; warnings != nil {
		warnings.Emit = func(message string) { j.console.Warn(j.main.applet.Name, name+": "+message) }
	}
	err = inplace.Edit(name, func(old *os.File, fresh io.Writer) error {
		input := stream.Open("", old, j.options)
		if _, err := fresh.Write(input.Mark); err != nil {
			return err
		}
		run := stream.NewRun(steps, j.build, j.options, input.Encoding.NewWriter(fresh))
		fed := run.Feed(input, false)
		noMatch, err = run.Close()
		return cmp.Or(err, fed)
	})
	return noMatch, err
}
