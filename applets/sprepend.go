package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
)

var _ = Catalog.Add("sprepend", func() *command.Applet {
	text := &command.Param{Value: "TEXT"}
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "add text at the start",
		Description: `Adds TEXT at the start of each record. Lines from a pipe are written as they
arrive, so it can label the output of a running program.`,
		Operands: []*command.Param{text},
		Flags:    []*command.Param{escapes},
		Examples: []command.Example{
			{Command: `printf 'starting\nready\n' | sprepend '[web] '`, Output: "[web] starting\n[web] ready"},
			{Command: `sprepend src/ main.c util.c`, Output: "src/main.c\nsrc/util.c"},
		},
		SeeAlso:   []string{"sappend", "sformat"},
		Gives:     command.EditedLines,
		NameMeans: command.TheName,
		Build: func(c *command.Call) (step.Step, error) {
			prefix := addedText(c, text)
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return append(append(dst, prefix...), record...), nil
			}}, nil
		},
	}
})
