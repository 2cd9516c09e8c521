package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/layout"
	"strbox/core/text/units"
)

var _ = Catalog.Add("swrap", func() *command.Applet {
	var (
		width      = &command.Param{Value: "WIDTH", Kind: command.Positive}
		keepWords  = &command.Param{Long: "keep-words", Usage: "break at white space only, so that URLs stay whole"}
		keepIndent = &command.Param{Long: "keep-indent", Usage: "give later lines the indent of the first"}
		fill       = &command.Param{Long: "fill", Usage: "join the lines of each paragraph first"}
		unit       = unitFlag(units.Columns)
	)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "wrap into lines",
		Description: `Breaks each record into lines of at most WIDTH terminal columns. Short lines
are not joined, unless --fill is given.

A line can break at white space, which is then dropped, but never at a no-break
space. It can also break after a zero-width space (U+200B). Between wide
characters, it follows Unicode's line breaking rules (UAX 14): for example,
there is no break before 。 or after 「.

A word that is wider than WIDTH breaks where those rules allow, such as after a
hyphen. If they allow no break, it is cut at WIDTH. A single character that is
wider than WIDTH gets a line of its own. With --keep-words, so does a word.

With --fill, blank lines separate paragraphs. The lines of each are joined by a
space, or by nothing between Chinese or Japanese characters. A paragraph is held
in memory until it ends, up to --max-record.

--keep-indent has no effect on an indent that leaves no room for text.`,
		Operands: []*command.Param{width},
		Flags:    []*command.Param{keepWords, keepIndent, fill, unit, tabs},
		Examples: []command.Example{
			{Command: `swrap 12 'wrap this text at spaces'`, Output: "wrap this\ntext at\nspaces"},
			{Command: `swrap 6 東京都庁舎`, Output: "東京都\n庁舎"},
			{Command: `swrap 10 ready-to-wear-coat`, Output: "ready-to-\nwear-coat"},
			{Command: `printf '  one\n  two three\n' | swrap --fill --keep-indent 10`, Output: "  one two\n  three"},
		},
		SeeAlso:    []string{"sshorten", "spad"},
		WorksOn:    command.Records,
		WritesRows: never,
		Build: func(c *command.Call) (step.Step, error) {
			ruler, err := withTabs(c, rulerOf(c, unit))
			if err != nil {
				return step.Step{}, err
			}
			wrapper := &layout.Wrapper{
				Ruler:      ruler,
				Width:      c.Int(width),
				KeepWords:  c.Has(keepWords),
				KeepIndent: c.Has(keepIndent),
			}
			if c.Has(fill) {
				filler := &layout.Filler{Wrapper: wrapper, Limit: c.Limit()}
				add := func(out step.Output, record []byte) error { return filler.Add(record, out.Write) }
				flush := func(out step.Output) error { return filler.Flush(out.Write) }
				return step.Step{Remembers: step.OneInput, Each: add, End: flush, Flush: flush}, nil
			}
			return step.Step{Each: func(out step.Output, record []byte) error {
				return wrapper.Wrap(record, out.Write)
			}}, nil
		},
	}
})
