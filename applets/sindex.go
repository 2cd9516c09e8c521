package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sindex", func() *command.Applet {
	var (
		text = &command.Param{Value: "TEXT"}
		from = &command.Param{
			Long: "from", Value: "POS", Kind: command.Position,
			Usage: "ignore occurrences that start before POS",
		}
		last = &command.Param{Long: "right", Short: 'r', Usage: "find the last occurrence"}
		unit = unitFlag(units.Chars)
	)
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the position of a text",
		Description: `Writes the position of the first TEXT in each record. Positions start at 0. The
result is -1 if the record does not contain TEXT.

With -i, positions still refer to the original record, not to its folded form.

With -r, the result is the match that starts last, even inside another match:
for -E '[0-9]+' in a12, that is the 2.`,
		Operands: []*command.Param{text},
		Flags:    []*command.Param{from, last, ignoreCase, ignoreAccents, foldLang, escapes, regex, unit},
		NoMatch:  "if no record has TEXT",
		Examples: []command.Example{
			{Command: `sindex в привет hello`, Output: "3\n-1"},
			{Command: `sindex -r . site.tar.gz`, Output: "8"},
			{Command: `sindex -E '[0-9]' été7`, Output: "3"},
		},
		SeeAlso: []string{"smatch", "ssub", "slen"},
		Gives:   command.Findings,
		Build: func(c *command.Call) (step.Step, error) {
			matcher, err := matcherOf(c, text, searchOptions(c))
			if err != nil {
				return step.Step{}, err
			}
			ruler := rulerOf(c, unit)
			first := c.Int(from)
			fromRight := c.Has(last)
			found := c.CountMatches()
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				offset := matcher.Index(record, ruler.Skip(record, ruler.Resolve(record, first)), fromRight)
				if offset < 0 {
					return append(dst, "-1"...), nil
				}
				*found++
				return strconv.AppendInt(dst, int64(ruler.Position(record, offset)), 10), nil
			}}, nil
		},
	}
})
