package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/join"
)

var _ = Catalog.Add("sjoin", func() *command.Applet {
	var (
		sep   = &command.Param{Value: "SEP"}
		every = &command.Param{Long: "every", Value: "N", Kind: command.Positive, Usage: "join N records at a time"}
		json  = &command.Param{
			Long:     "json",
			Usage:    "each record is a JSON array, joined on its own",
			Excludes: []*command.Param{every},
		}
	)
	return &command.Applet{
		Purpose: command.Compose,
		Summary: "join lines or strings with a separator",
		Description: `Joins all records into one, with SEP between them. The result is streamed, so
it has no size limit. With no records there is no output.

With --json, each record is a JSON array, and its items are joined. A string
gives its text, a number or a boolean stays as written, and null gives empty
text. A nested array or object is an error.`,
		Operands: []*command.Param{sep},
		Flags:    []*command.Param{noEmpty, every, json},
		Examples: []command.Example{
			{Command: `sjoin ', ' red green blue`, Output: "red, green, blue"},
			{Command: `seq 5 | sjoin --every 2 +`, Output: "1+2\n3+4\n5"},
			{Command: `echo '["a","b",3]' | sjoin --json /`, Output: "a/b/3"},
		},
		SeeAlso:    []string{"ssplit", "sformat", "sappend"},
		NameMeans:  command.TheName,
		Gives:      command.Digest,
		WritesRows: func(c *command.Call) bool { return c.Has(json) },
		Build: func(c *command.Call) (step.Step, error) {
			joiner := &join.Joiner{Separator: c.Separator(sep), NoEmpty: c.Has(noEmpty), Limit: c.Limit()}
			switch {
			case c.Has(json):
				return step.Step{Map: joiner.AppendArray}, nil
			case c.Has(every):
				size := c.Int(every)
				return step.Step{
					Remembers: step.AllInputs,
					Each: func(out step.Output, record []byte) error {
						return joiner.Add(record, size, out.Write)
					},
					Flush: func(out step.Output) error { return joiner.Flush(out.Write) },
				}, nil
			}
			built := step.Step{Map: step.Copy, Rewrite: joiner.AppendLines}
			built.Remembers, built.AnyOrder, built.Joiner = step.AllInputs, true, joiner.Separator
			if c.Has(noEmpty) {
				built.Choice = &step.Choice{
					Chooser: step.Skimming(nil, func(record []byte) bool { return len(record) > 0 }),
					Chosen:  step.Apply,
				}
			}
			return built, nil
		},
	}
})
