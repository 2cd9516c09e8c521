package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

var _ = Catalog.Add("swrap", func() *command.Applet {
	width, unit := &command.Param{Value: "WIDTH", Kind: command.Positive}, unitFlag(units.Columns)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "wrap into lines",
		Description: `Breaks each record into lines of at most WIDTH terminal columns. Short lines
are not joined.

A line can break at white space, which is then dropped, but never at a no-break
space. It can also break after a zero-width space (U+200B). Between wide
characters, it follows Unicode's line breaking rules (UAX 14): for example,
there is no break before 。 or after 「.

A word that is wider than WIDTH breaks where those rules allow, such as after a
hyphen. If they allow no break, it is cut at WIDTH. A single character that is
wider than WIDTH gets a line of its own.`,
		Operands: []*command.Param{width},
		Flags:    []*command.Param{unit},
		Examples: []command.Example{
			{Command: `swrap 12 'wrap this text at spaces'`, Output: "wrap this\ntext at\nspaces"},
			{Command: `swrap 6 東京都庁舎`, Output: "東京都\n庁舎"},
			{Command: `swrap 10 ready-to-wear-coat`, Output: "ready-to-\nwear-coat"},
		},
		SeeAlso:    []string{"sshorten", "spad"},
		Unscoped:   true,
		WritesRows: never,
		Build: func(c *command.Call) (stream.Step, error) {
			wrapper := &layout.Wrapper{Ruler: rulerOf(c, unit), Width: c.Int(width)}
			return stream.Each{Func: func(out *stream.Output, record []byte) error { return wrapper.Wrap(record, out.Write) }}, nil
		},
	}
})
