package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/number"
)

var _ = Catalog.Add("sconvert", func() *command.Applet {
	kind := &command.Param{Value: "TYPE", Kind: command.Choice, Choices: []string{"bool", "int", "float"}}
	return &command.Applet{
		Purpose: command.Convert,
		Summary: "check and tidy a boolean or a number",
		Description: `Writes each record in the standard form of a TYPE, which is one of:

  bool   false for an empty record, 0, false or FALSE (any mix of cases);
         true for everything else
  int    a whole number of any size, in plain decimal digits
  float  the shortest form that gives the same IEEE double; it has an
         exponent only from 1e21 up, or below 1e-6

With int and float, a record that is not such a number is an error.

To convert an encoding or line ends, use srecode. For case, use supper or scase.`,
		Operands: []*command.Param{kind},
		Examples: []command.Example{
			{Command: `sconvert int 007 0xff 1e3`, Output: "7\n255\n1000"},
			{Command: `sconvert float 1.50 0.00000025`, Output: "1.5\n2.5e-7"},
			{Command: `sconvert bool FALSE no`, Output: "false\ntrue"},
		},
		SeeAlso: []string{"sformat", "ssize", "srecode"},
		Build: func(c *command.Call) (step.Step, error) {
			conversions := [...]step.MapFunc{
				step.Infallible(number.AppendAsBool), number.AppendAsInteger, number.AppendAsFloat,
			}
			return step.Step{Map: conversions[c.Choice(kind)]}, nil
		},
	}
})
