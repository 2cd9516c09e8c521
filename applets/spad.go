package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

var _ = Catalog.Add("spad", func() *command.Applet {
	var (
		width = &command.Param{Value: "WIDTH", Choices: []string{"auto"}}
		align = &command.Param{
			Long: "align", Short: 'a', Value: "SIDE", Kind: command.Choice, Default: "left",
			Choices: layout.AlignmentNames(),
			Usage:   "where to put the text",
		}
		fill = &command.Param{Long: "fill", Short: 'c', Value: "FILL", Usage: "pad with FILL, not with spaces"}
		unit = unitFlag(units.Columns)
	)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "pad to a width",
		Description: `Pads each record until it is at least WIDTH terminal columns wide. Wide
characters, emoji and coloured text line up.

FILL is repeated and cut to fit. If only half of a wide character would fit, a
space takes its place. When centred text leaves an odd column, that column goes
on the right.

With --tabs, text that has a tab moves only by whole tab stops, and the rest of
the padding follows it. Tab stops count from the start of the padded text.

If WIDTH is auto, the widest record sets the width. The whole input is then
held in memory, up to --max-record, before anything is written.`,
		Operands: []*command.Param{width},
		Flags:    []*command.Param{align, fill, escapes, unit, tabs},
		Examples: []command.Example{
			{Command: `spad -a right -c 0 4 7 42`, Output: "0007\n0042"},
			{Command: `printf '東京 9\nRio 12\n' | spad --in-field 1 auto`, Output: "東京 9\nRio  12"},
		},
		SeeAlso: []string{"sshorten", "sformat", "strim"},
		Build: func(c *command.Call) (step.Step, error) {
			ruler, err := withTabs(c, rulerOf(c, unit))
			if err != nil {
				return step.Step{}, err
			}
			padder := &layout.Padder{
				Ruler: ruler,
				Align: layout.Alignment(c.Choice(align)),
				Fill:  []byte(" "),
				Limit: c.Limit(),
			}
			if c.Has(fill) {
				padder.Fill = operandOf(c, fill)
			}
			if ruler.FirstTab(padder.Fill) >= 0 {
				return step.Step{}, fmt.Errorf("with %s, the fill cannot have a tab; give another", tabs)
			}
			if padder.Ruler.Len(padder.Fill) == 0 {
				return step.Step{}, fmt.Errorf("the fill %q is empty or has no width; "+
					"give another, or count with -u chars", padder.Fill)
			}
			wanted, err := units.ParsePosition(c.Text(width))
			pad := func(dst, record []byte) ([]byte, error) { return padder.Append(dst, record, wanted) }
			switch {
			case c.Text(width) == "auto":
				measure := func(record []byte) error {
					wanted = max(wanted, padder.Ruler.Len(record))
					return nil
				}
				return step.TwoPass(measure, pad), nil
			case err != nil || wanted < 0:
				return step.Step{}, fmt.Errorf("WIDTH must be auto or a whole number from 0, not %q", c.Text(width))
			}
			return step.Step{Map: pad}, nil
		},
	}
})
