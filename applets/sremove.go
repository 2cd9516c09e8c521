package applets

import (
	"errors"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/search"
)

var _ = Catalog.Add("sremove", func() *command.Applet {
	text := &command.Param{Value: "TEXT"}
	sequences := &command.Param{
		Long:       "ansi",
		Usage:      "remove terminal escape sequences",
		ForOperand: true, Excludes: []*command.Param{regex, word},
	}
	line := &command.Param{
		Long:     "line",
		Usage:    "remove each record that has a match",
		Excludes: []*command.Param{maxMatches, nthMatch, changed},
	}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "remove text, lines or colour",
		Description: `Removes every occurrence of TEXT from each record. This is the same as sreplace
with an empty NEW. With --line, it removes the whole record, and --in-field says
where to look for TEXT.

With --ansi, it removes complete terminal escape sequences instead: colours,
cursor movements, titles and links.`,
		Operands: []*command.Param{text},
		Flags:    append([]*command.Param{line, patternFile, sequences}, replaceFlags()...),
		NoMatch:  "with --must-match if nothing was removed",
		Examples: []command.Example{
			{Command: `sremove , 1,234,567`, Output: "1234567"},
			{Command: `printf 'keep\nTODO drop\n' | sremove --line TODO`, Output: "keep"},
			{Command: `printf '\033[1;32mok\033[0m\n' | sremove --ansi`, Output: "ok"},
		},
		SeeAlso: []string{"sreplace", "strim"},
		Gives:   command.EditedLines,
		Build: func(c *command.Call) (_ step.Step, err error) {
			if c.Has(line) && c.Has(text) && c.Text(text) == "" && (c.Options.InPlace || !c.Has(regex)) {
				return step.Step{}, errors.New(`TEXT is empty, so every line would be removed; ` +
					`to remove empty lines, write -E '^$'`)
			}
			matcher := search.Sequences()
			if !c.Has(sequences) {
				if matcher, err = replacedMatcher(c, text); err != nil {
					return step.Step{}, err
				}
			}
			if !c.Has(line) {
				return replaceStep(c, matcher, search.Template{})
			}
			if c.Has(regex) && c.Has(text) {
				c.CheckNotEverywhere(text, c.Text(text))
			}
			return removeLines(c, matcher)
		},
	}
})

func removeLines(c *command.Call, matcher *search.Matcher) (step.Step, error) {
	key, err := c.Key()
	return step.Step{Choice: &step.Choice{
		Chooser: key.Matching(matcher),
		Chosen:  step.Drop,
		Other:   step.Pass,
		Count:   matchCounter(c),
	}}, err
}
