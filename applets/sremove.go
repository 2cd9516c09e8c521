package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
)

var _ = Catalog.Add("sremove", func() *command.Applet {
	text := &command.Param{Value: "TEXT"}
	sequences := &command.Param{Long: "ansi", ForOperand: true, Excludes: []*command.Param{regex, word}, Usage: "remove terminal escape sequences"}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "remove text, or colour",
		Description: `Removes every occurrence of TEXT from each record. This is the same as sreplace
with an empty NEW.

With --ansi, it removes complete terminal escape sequences instead: colours,
cursor movements, titles and links.`,
		Operands: []*command.Param{text},
		Flags:    append([]*command.Param{sequences}, replaceFlags()...),
		NoMatch:  "with --must-match if nothing was removed",
		Examples: []command.Example{
			{Command: `sremove , 1,234,567`, Output: "1234567"},
			{Command: `printf '\033[1;32mok\033[0m\n' | sremove --ansi`, Output: "ok"},
		},
		SeeAlso: []string{"sreplace", "strim"},
		Edits:   true,
		Build: func(c *command.Call) (stream.Step, error) {
			if c.Has(sequences) {
				return replaceStep(c, search.Sequences(), search.Template{}), nil
			}
			matcher, err := replacedMatcher(c, text)
			if err != nil {
				return nil, err
			}
			return replaceStep(c, matcher, search.Template{}), nil
		},
	}
})
