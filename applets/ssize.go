package applets

import (
	"cmp"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/format"
	"strbox/core/text/number"
	"strbox/core/text/units"
)

var _ = Catalog.Add("ssize", func() *command.Applet {
	var (
		source = &command.Param{
			Long: "format", Value: "SPEC", Default: "%.2f%s",
			Usage: "a format as in sformat, for the number and the unit",
		}
		si  = &command.Param{Long: "si", Usage: "count by 1000, in kB, MB and so on"}
		iec = &command.Param{
			Long:     "iec",
			Usage:    "count by 1024, in KiB, MiB and so on",
			Excludes: []*command.Param{si},
		}
		parse = &command.Param{
			Long:     "parse",
			Usage:    "read a size such as 1.5K, and write it in bytes",
			Excludes: []*command.Param{source},
		}
	)
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "write a byte count in KB, MB and so on",
		Description: `Writes a number of bytes in a form that is easy to read. The units are B, KB,
MB, GB, TB, PB and EB, and each is 1024 times the one before.

A size under 1 KB has no decimals, whatever --format says. An empty SPEC means
the default format. With --si or --iec, a number that would be rounded to a full
next unit is written in that unit: 1.00MB, not 1000.00kB.

With --parse, it does the reverse. A unit may be written as K, KB, Ki or KiB, in
any case. It counts by 1024, or with --si by 1000, but KiB is always 1024. The
result is exact to the nearest byte.

For the size of a text, use slen.`,
		Flags: []*command.Param{source, si, iec, parse},
		Examples: []command.Example{
			{Command: `ssize 567 1536 3000000000`, Output: "567B\n1.50KB\n2.79GB"},
			{Command: `echo '5242880 disk.img' | ssize --in-field 1 --format '%.0f %s'`, Output: "5 MB disk.img"},
			{Command: `ssize --si 1500 999999`, Output: "1.50kB\n1.00MB"},
			{Command: `ssize --parse 1.5K '2 MiB'`, Output: "1536\n2097152"},
		},
		SeeAlso: []string{"sformat", "sconvert", "slen"},
		Build: func(c *command.Call) (step.Step, error) {
			scale := format.Customary
			if c.Has(si) {
				scale = format.SI
			} else if c.Has(iec) {
				scale = format.IEC
			}
			if c.Has(parse) {
				return step.Step{Map: func(dst, size []byte) ([]byte, error) {
					return number.AppendSizeInBytes(dst, size, scale.Step())
				}}, nil
			}
			options := format.Options{
				Literal: c.IsLiteral(),
				Ruler:   units.Ruler{Unit: units.Columns, Raw: c.Options.Raw},
				Limit:   c.Limit(),
			}
			spec, err := format.Parse(cmp.Or(c.Text(source), source.Default), options)
			if err != nil {
				return step.Step{}, err
			}
			sizer, err := format.NewSizer(spec, scale)
			if spec.EndsInNewline() {
				c.OwnNewline()
			}
			return step.Step{Map: sizer.Append}, err
		},
	}
})
