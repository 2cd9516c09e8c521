package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/split"
)

var _ = Catalog.Add("slines", func() *command.Applet {
	numbers := &command.Param{Value: "LIST"}
	invert := &command.Param{Long: "invert", Short: 'v', Usage: "write the other lines"}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "pick lines by number, or from one match to another",
		Description: `Writes the lines of each input that LIST names, in the order of the input. The
first line is 1 and the last is -1. So 2-4 is a range, 3- runs to the end, and
-3- is the last three. It stops reading when no more lines can be picked.

A condition can stand in place of LIST. --after and --before pick one block,
without its two marker lines. --since and --until pick a range with its markers,
and ranges repeat: each later match of --since starts another. --if and --unless
also work.

With --in-place, the lines that are not picked are deleted.`,
		Operands:     []*command.Param{numbers},
		SkipsOperand: (*command.Call).HasCondition,
		OtherForm:    "CONDITION",
		Flags:        []*command.Param{invert},
		Examples: []command.Example{
			{Command: `seq 9 | slines 2-3,-1`, Output: "2\n3\n9"},
			{Command: `printf '# 2\nnew\n# 1\nold\n' | slines --after '^# 2' --before '^# '`, Output: "new"},
			{Command: `printf 'a\nBEGIN\nb\nEND\nc\n' | slines --since BEGIN --until END`, Output: "BEGIN\nb\nEND"},
			{Command: `seq 3 >f; slines --in-place -v 1 f; cat f`, Output: "2\n3"},
		},
		SeeAlso:   []string{"smatch", "sremove"},
		Gives:     command.EditedLines,
		WorksOn:   command.Records,
		NameMeans: command.TheFile,
		MisplacedOperand: func(text string) string {
			_, err := split.ParseLines(text)
			return adviceIf(err == nil, "write one LIST, as in 1,3 or 2-4, "+
				"and beside a condition write --in-lines LIST")
		},
		Build: func(c *command.Call) (_ step.Step, err error) {
			var list split.List
			if c.Has(numbers) {
				list, err = split.ParseLines(c.Text(numbers))
			}
			c.SelectLines(list, c.Has(invert))
			return step.Step{Each: step.Output.Write}, err
		},
	}
})
