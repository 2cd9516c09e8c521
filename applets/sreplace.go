package applets

import (
	"strbox/core/command"
	"strbox/core/search"
	"strbox/core/stream"
)

var _ = Catalog.Add("sreplace", func() *command.Applet {
	old, replacement := &command.Param{Value: "OLD"}, &command.Param{Value: "NEW"}
	return &command.Applet{
		Summary: "replace text",
		Description: `Replaces every occurrence of OLD in each record with NEW. Both are literal, so
the values of variables need no quoting.

With -E, OLD is a regex, and NEW can hold $0 for the match, $1, ${1} or
${name} for a group, and $$ for a dollar sign. A number takes all its digits.
Any other $, a group that OLD lacks, and the \1 of sed are errors.`,
		Operands: []*command.Param{old, replacement},
		Flags:    replaceFlags(),
		NoMatch:  "with --must-match if nothing was replaced",
		Examples: []command.Example{
			{Command: `sreplace . / com.example.app`, Output: "com/example/app"},
			{Command: `sreplace -i STRASSE Weg 'Lange Straße 5'`, Output: "Lange Weg 5"},
			{Command: `sreplace -E '(\w+) (\w+)' '$2, $1' 'café noir'`, Output: "noir, café"},
			{Command: `echo 'port = 80' >conf; sreplace --in-place 80 8080 conf; cat conf`, Output: "port = 8080"},
		},
		SeeAlso: []string{"sremove", "smatch", "sset"},
		Edits:   true,
		Build: func(c *command.Call) (stream.Step, error) {
			matcher, err := replacedMatcher(c, old)
			if err != nil {
				return stream.Step{}, err
			}
			template := search.LiteralTemplate(operandOf(c, replacement))
			if c.Has(regex) {
				template, err = matcher.ParseTemplate(c.Text(replacement), c.Has(escapes))
			}
			return replaceStep(c, matcher, template), err
		},
	}
})
