package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/number"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sset", func() *command.Applet {
	var (
		position = &command.Param{Value: "POS", Kind: command.Position}
		text     = &command.Param{Value: "TEXT"}
		code     = &command.Param{Long: "code", Usage: "TEXT is a decimal code point"}
		unit     = unitFlag(units.Chars)
	)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "replace one character",
		Description: `Replaces the character at position POS of each record with TEXT. The first is
at 0, and the last at -1. A record with no such character stays as it is.

To set a line, such as a key in a file of settings, use sinsert --instead.`,
		Operands: []*command.Param{position, text},
		Flags:    []*command.Param{code, escapes, unit},
		Examples: []command.Example{
			{Command: `sset 1 ü Muller`, Output: "Müller"},
			{Command: `sset --code -1 33 done.`, Output: "done!"},
		},
		SeeAlso: []string{"sget", "sreplace", "sinsert"},
		Gives:   command.EditedLines,
		Build: func(c *command.Call) (step.Step, error) {
			ruler, at, replacement := rulerOf(c, unit), c.Int(position), operandOf(c, text)
			if c.Has(code) {
				r, err := number.ParseCodePoint(replacement)
				if err != nil {
					return step.Step{}, fmt.Errorf("--code: %w", err)
				}
				replacement = []byte(string(r))
			}
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				if start, end, ok := ruler.Item(record, at); ok {
					dst, record = append(append(dst, record[:start]...), replacement...), record[end:]
				}
				return append(dst, record...), nil
			}}, nil
		},
	}
})
