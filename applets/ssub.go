package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

var _ = Catalog.Add("ssub", func() *command.Applet {
	bounds, unit := &command.Param{Value: "RANGE"}, unitFlag(units.Chars)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "write a range of characters",
		Description: `Writes the part of each record that RANGE selects. RANGE is one of:

  START          from START to the end
  START..END     from START to just before END; either may be left out
  START..=END    from START to END, including END
  START+LENGTH   LENGTH characters from START

The first character is at 0, and the last at -1. A range that reaches outside
the record stops at its edge. With -u columns, a wide character that is only
half inside the range is left out.

To substitute one text for another, use sreplace.`,
		Operands: []*command.Param{bounds},
		Flags:    []*command.Param{unit},
		Examples: []command.Example{
			{Command: `ssub 5..7 2024-03-15`, Output: "03"},
			{Command: `ssub -3.. привет`, Output: "вет"},
		},
		SeeAlso: []string{"sleft", "sright", "sget", "ssplit", "sreplace"},
		Build: func(c *command.Call) (step.Step, error) {
			span, err := units.ParseSpan(c.Text(bounds))
			return sliceStep(rulerOf(c, unit), span), err
		},
	}
})
