package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
)

var _ = Catalog.Add("srepeat", func() *command.Applet {
	count := &command.Param{Value: "N", Kind: command.Count}
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "repeat text",
		Description: `Writes each record N times, with nothing between the copies. A result larger
than --max-record is an error.`,
		Operands: []*command.Param{count},
		Examples: []command.Example{
			{Command: `srepeat 8 ─`, Output: "────────"},
			{Command: `srepeat 2 ab c`, Output: "abab\ncc"},
		},
		SeeAlso: []string{"spad", "sjoin"},
		Build: func(c *command.Call) (step.Step, error) {
			times, most := c.Int(count), c.Limit()
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return most.Repeat(dst, record, times)
			}}, nil
		},
	}
})
