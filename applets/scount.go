package applets

import (
	"errors"
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
)

var _ = Catalog.Add("scount", func() *command.Applet {
	text := &command.Param{Value: "TEXT"}
	total := &command.Param{Long: "total", Usage: "write one number for the whole input"}
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "count the matches of a text",
		Description: `Writes how often TEXT occurs in each record. Matches do not overlap, so these
are the ones that sreplace would replace. To count the records that have a
match, use smatch -c.`,
		Operands: []*command.Param{text},
		Flags:    []*command.Param{total, patternFile, ignoreCase, ignoreAccents, foldLang, escapes, word, regex},
		Examples: []command.Example{
			{Command: `scount , a,b,c d`, Output: "2\n0"},
			{Command: `printf 'one two\nthree\n' | scount --total -E '\w+'`, Output: "3"},
		},
		SeeAlso:    []string{"smatch", "sindex", "slen"},
		Gives:      command.Findings,
		WritesRows: func(c *command.Call) bool { return !c.Has(total) },
		Build: func(c *command.Call) (step.Step, error) {
			if c.Text(text) == "" && !c.Has(regex, patternFile) {
				return step.Step{}, errors.New("TEXT is empty; use slen to count characters")
			}
			matcher, err := matcherOf(c, text, searchOptions(c))
			if err != nil {
				return step.Step{}, err
			}
			if !c.Has(total) {
				return step.Step{Map: func(dst, record []byte) ([]byte, error) {
					return strconv.AppendInt(dst, int64(matcher.Count(record)), 10), nil
				}}, nil
			}
			key, err := c.Key()
			sum := c.Sum()
			built := step.Step{
				Each: func(_ step.Output, record []byte) error {
					texts, err := key.Of(record)
					for _, text := range texts {
						*sum += int64(matcher.Count(text))
					}
					return err
				},
				Remembers: step.AllInputs,
				AnyOrder:  true,
				End:       func(out step.Output) error { return out.Write(strconv.AppendInt(nil, *sum, 10)) },
			}
			if key.IsWhole() {
				built.Choice = step.Hint(matcher.PickLines, step.Drop)
			}
			return built, err
		},
	}
})
