package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sshorten", func() *command.Applet {
	var (
		width = &command.Param{Value: "WIDTH", Kind: command.Count}
		mark  = &command.Param{Long: "ellipsis", Short: 'c', Value: "TEXT", Default: "…", Usage: "mark a cut with TEXT"}
		left  = &command.Param{Long: "left", Short: 'l', Usage: "cut the start, not the end"}
		unit  = unitFlag(units.Columns)
	)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "cut to a width, with an ellipsis",
		Description: `Shortens each record to at most WIDTH terminal columns. An ellipsis marks the
cut, and counts towards WIDTH. A grapheme is never split.

Terminal escape sequences are kept even where the text around them is cut off,
so that colour does not leak into the next line.`,
		Operands: []*command.Param{width},
		Flags:    []*command.Param{mark, left, escapes, unit, tabs},
		Examples: []command.Example{
			{Command: `sshorten 7 'a long title' short 東京都庁舎`, Output: "a long…\nshort\n東京都…"},
			{Command: `sshorten -l -c ... 12 /usr/share/doc/README`, Output: "...oc/README"},
		},
		SeeAlso: []string{"sleft", "swrap", "spad"},
		Build: func(c *command.Call) (step.Step, error) {
			ruler, err := withTabs(c, rulerOf(c, unit))
			if err != nil {
				return step.Step{}, err
			}
			ellipsis := operandOf(c, mark)
			if ruler.FirstTab(ellipsis) >= 0 {
				return step.Step{}, fmt.Errorf("with %s, the ellipsis cannot have a tab; give another", tabs)
			}
			shortener := layout.NewShortener(ruler, c.Int(width), ellipsis, c.Has(left))
			return step.Step{Map: step.Infallible(shortener.Append)}, nil
		},
	}
})
