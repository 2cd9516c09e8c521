package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/chars"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sget", func() *command.Applet {
	var (
		position = &command.Param{Value: "POS", Kind: command.Position}
		code     = &command.Param{Long: "code", Usage: "write the decimal code point"}
		unit     = unitFlag(units.Chars)
	)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "write one character",
		Description: `Writes the character at position POS of each record. The first is at 0, and
the last at -1. If there is no such character, the result is an empty line.

With --code, the result is the character's number. For a grapheme, that is its
first code point. For a byte (with -u bytes, or in invalid UTF-8), it is the
value of the byte.

To get a field, use ssplit -f. To get a line, use slines.`,
		Operands: []*command.Param{position},
		Flags:    []*command.Param{code, unit},
		Examples: []command.Example{
			{Command: `sget -1 café`, Output: "é"},
			{Command: `sget --code 0 жук`, Output: "1078"},
		},
		SeeAlso: []string{"sset", "ssub", "ssplit"},
		Build: func(c *command.Call) (step.Step, error) {
			ruler, at, asCode := rulerOf(c, unit), c.Int(position), c.Has(code)
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				start, end, ok := ruler.Item(record, at)
				if !ok || !asCode {
					return append(dst, record[start:end]...), nil
				}
				r, size := chars.First(record[start:end])
				if size == 1 {
					r = rune(record[start])
				}
				return strconv.AppendInt(dst, int64(r), 10), nil
			}}, nil
		},
	}
})
