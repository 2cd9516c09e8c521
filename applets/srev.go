package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

var _ = Catalog.Add("srev", func() *command.Applet {
	unit := unitFlag(units.Graphemes)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "reverse text",
		Description: `Reverses the characters of each record. It moves whole graphemes, so accents
stay on their letters, and flag emoji stay intact. A terminal escape sequence
also stays whole, except with -u bytes.`,
		Flags: []*command.Param{unit},
		Examples: []command.Example{
			{Command: `srev 'año 🇪🇸'`, Output: "🇪🇸 oña"},
			{Command: `srev stressed`, Output: "desserts"},
		},
		SeeAlso: []string{"ssplit", "slen"},
		Build: func(c *command.Call) (step.Step, error) {
			ruler := rulerOf(c, unit)
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return layout.AppendReversed(dst, record, ruler), nil
			}}, nil
		},
	}
})
