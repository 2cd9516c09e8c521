package command

import (
	"fmt"
	"io/fs"
	"os"

	"strbox/core/engine/job"
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
)

// Once returns what make does for a param in the first build of a step, which runs before any other.
func Once[T any](c *Call, param *Param, make func() (T, error)) (T, error) {
	if made, ok := c.once[param]; ok {
		return made.(T), nil
	}
	made, err := make()
	if err == nil {
		c.once[param] = made
	}
	return made, err
}

// ReadRecords returns those of a file that a flag names, up to most bytes. The caller is within Once.
// With asLines, they are lines even if those of the run end in NUL.
func (c *Call) ReadRecords(flag *Param, name string, asLines bool, most limit.Bytes) (records [][]byte, err error) {
	if name == "" {
		return nil, fmt.Errorf("%s needs the name of a file, and this one is empty", flag)
	}
	if name == job.StandardInput {
		if c.notes.usesStdin {
			return nil, fmt.Errorf("%s - reads the standard input, so nothing else can; "+
				"name the files to work on, with --files or --in-place", flag)
		}
		c.notes.usesStdin = true
	} else {
		c.notes.sources = append(c.notes.sources, name)
	}
	options := *c.Options
	if asLines && options.Null {
		options.Framing = record.NewFraming(false, false, options.Raw)
		options.SeeksMark = options.SeeksMark || !options.Raw
	}
	var all []byte
	var ends []int
	err = job.ReadRecords(name, options, c.console, func(record []byte) error {
		all, ends = append(c.Limit().Grow(all, len(record)), record...), append(ends, len(all)+len(record))
		if size := len(all) + len(ends) - 1; size > int(most) {
			return fmt.Errorf("%s can take up to %d bytes", flag, most)
		} else if !c.Limit().Allows(size) {
			return step.ErrLongInput
		}
		// A line takes about twice the memory of a field.
		if limit.CheckFields(2*len(ends)) != nil {
			return fmt.Errorf("%s has more lines than the memory of this process allows", flag)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	c.NoteOperand(all)
	records = make([][]byte, len(ends))
	for i, start := 0, 0; i < len(ends); i, start = i+1, ends[i] {
		records[i] = all[start:ends[i]:ends[i]]
	}
	return records, nil
}

// NamesPipe reports whether the FILE of a flag is the standard input or a pipe, as with <(command).
func NamesPipe(name string) bool {
	info, err := os.Stat(name)
	return name == job.StandardInput || err == nil && info.Mode()&fs.ModeNamedPipe != 0
}
