package job

import (
	"cmp"
	"io"

	"strbox/core/engine/input"
	"strbox/core/engine/mistake"
	"strbox/core/engine/pipeline"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/engine/stream"
)

// ReadRecords hands those of a file, or of StandardInput, to take.
// The file is read as the input of a run with options is.
func ReadRecords(name string, options stream.Options, console stdio.Console, take func(record []byte) error) error {
	source := console.In
	if name != StandardInput {
		file, err := openSource(name, true)
		if err != nil {
			return stdio.Unreadable(name, err)
		}
		defer file.close()
		source = file.file
	} else {
		name = ""
		warnOfTerminal(options.Warnings, source)
	}
	if outer := options.Warnings; outer != nil {
		options.Warnings = mistake.NewWarnings(func(warning mistake.Warning) {
			warning.Kind = nil // the input of the run may get the same kind
			outer.Give(warning)
		})
	}
	options.Whole, options.InPlace = false, false
	each := func(_ step.Output, record []byte) error { return take(record) }
	stages := []pipeline.Stage{{Step: step.Step{Remembers: step.AllInputs, Each: each}}}
	s := stream.New(stages, nil, &options, io.Discard)
	err := s.Feed(input.Open(name, source, options.Format), false)
	return cmp.Or(s.Close(), err)
}
