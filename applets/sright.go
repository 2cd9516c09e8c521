package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sright", func() *command.Applet {
	count, unit := &command.Param{Value: "N", Kind: command.Position}, unitFlag(units.Chars)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "write the last characters",
		Description: `Writes the last N characters of each record. A shorter record is written whole.
A negative N drops that many characters from the start, and -0 drops none.`,
		Operands: []*command.Param{count},
		Flags:    []*command.Param{unit},
		Examples: []command.Example{
			{Command: `sright 3 привет`, Output: "вет"},
			{Command: `sright -1 v1.2.3`, Output: "1.2.3"},
		},
		SeeAlso: []string{"sleft", "ssub", "sshorten"},
		Build: func(c *command.Call) (step.Step, error) {
			start := -c.Int(count)
			if start == 0 && c.Text(count)[0] != '-' {
				start = units.End
			}
			return sliceStep(rulerOf(c, unit), units.Between(start, units.End)), nil
		},
	}
})
