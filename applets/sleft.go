package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sleft", func() *command.Applet {
	count, unit := &command.Param{Value: "N", Kind: command.Position}, unitFlag(units.Chars)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "write the first characters",
		Description: `Writes the first N characters of each record. A shorter record is written
whole. A negative N drops that many characters from the end, and -0 drops none.`,
		Operands: []*command.Param{count},
		Flags:    []*command.Param{unit},
		Examples: []command.Example{
			{Command: `sleft 3 привет`, Output: "при"},
			{Command: `sleft -2 main.c`, Output: "main"},
		},
		SeeAlso: []string{"sright", "ssub", "sshorten"},
		Build: func(c *command.Call) (step.Step, error) {
			end := c.Int(count)
			if end == 0 && c.Text(count)[0] == '-' {
				end = units.End
			}
			ruler := rulerOf(c, unit)
			built := sliceStep(ruler, units.Between(0, end))
			if ruler.Unit == units.Chars && end >= 0 {
				index := new(units.CharIndex)
				built.Rewrite = func(dst []byte, lines step.Lines) ([]byte, bool) {
					return index.AppendPrefixes(dst, lines, end)
				}
			}
			return built, nil
		},
	}
})
