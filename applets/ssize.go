package applets

import (
	"cmp"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/format"
	"strbox/core/text/units"
)

var _ = Catalog.Add("ssize", func() *command.Applet {
	source := &command.Param{Long: "format", Value: "SPEC", Default: "%.2f%s", Usage: "a format as in sformat, for the number and the unit"}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "write a byte count in KB, MB and so on",
		Description: `Writes a number of bytes in a form that is easy to read. The units are B, KB,
MB, GB, TB, PB and EB, and each is 1024 times the one before.

A size under 1 KB has no decimals, whatever --format says. An empty SPEC means
the default format.`,
		Flags: []*command.Param{source},
		Examples: []command.Example{
			{Command: `ssize 567 1536 3000000000`, Output: "567B\n1.50KB\n2.79GB"},
			{Command: `echo '5242880 disk.img' | ssize --in-field 1 --format '%.0f %s'`, Output: "5 MB disk.img"},
		},
		SeeAlso: []string{"sformat", "sconvert"},
		Build: func(c *command.Call) (stream.Step, error) {
			options := format.Options{Literal: c.IsLiteral(), Ruler: units.Ruler{Unit: units.Columns, Raw: c.Options.Raw}, Limit: c.Limit()}
			spec, err := format.Parse(cmp.Or(c.Text(source), source.Default), options)
			if err != nil {
				return nil, err
			}
			sizer, err := format.NewSizer(spec)
			if spec.EndsInNewline() {
				c.OwnNewline()
			}
			return stream.Map{Func: sizer.Append}, err
		},
	}
})
