package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/units"
)

var _ = Catalog.Add("ssub", func() *command.Applet {
	bounds, unit := &command.Param{Value: "RANGE"}, unitFlag(units.Chars)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "cut out a range",
		Description: `Writes a part of each record. RANGE is one of:

  START          from START to the end
  START..END     up to, but without, END; either may be left out
  START..=END    up to and with END
  START+LENGTH   LENGTH characters from START

Positions start at 0, and a negative one counts from the end. One past an end
is clamped. In columns, a wide character that is half inside is left out.`,
		Operands: []*command.Param{bounds},
		Flags:    []*command.Param{unit},
		Examples: []command.Example{
			{Command: `ssub 5..7 2024-03-15`, Output: "03"},
			{Command: `ssub -3.. привет`, Output: "вет"},
		},
		SeeAlso: []string{"sleft", "sright", "sget", "ssplit"},
		Build: func(c *command.Call) (stream.Step, error) {
			span, err := units.ParseSpan(c.Text(bounds))
			return sliceStep(rulerOf(c, unit), span), err
		},
	}
})

func sliceStep(ruler units.Ruler, span units.Span) stream.Step {
	return stream.Map{Func: func(dst, record []byte) ([]byte, error) { return append(dst, ruler.Slice(record, span)...), nil }}
}
