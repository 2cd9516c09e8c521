package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/units"
)

var _ = Catalog.Add("slen", func() *command.Applet {
	unit := unitFlag(units.Chars)
	return &command.Applet{
		Purpose: command.Measure,
		Summary: "write the length",
		Description: `Writes the length of each record, without its line end. Choose what to count
with -u:

  bytes      bytes
  chars      Unicode code points
  graphemes  what a reader sees as one character
  columns    the width on a terminal, where escape sequences take no room

In columns, a tab takes no room either, unless --tabs is given.`,
		Flags: []*command.Param{unit, tabs},
		Examples: []command.Example{
			{Command: `slen привет`, Output: "6"},
			{Command: `for u in bytes chars graphemes columns; do slen -u $u 🇩🇪; done`, Output: "8\n2\n1\n2"},
			{Command: `printf 'ab\tc\n' | slen -u columns --tabs 8`, Output: "9"},
		},
		SeeAlso: []string{"sindex", "ssub", "spad"},
		Gives:   command.Findings,
		Build: func(c *command.Call) (step.Step, error) {
			ruler, err := withTabs(c, rulerOf(c, unit))
			if err != nil {
				return step.Step{}, err
			}
			built := step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return strconv.AppendInt(dst, int64(ruler.Len(record)), 10), nil
			}}
			if ruler.Unit == units.Chars {
				built.Rewrite = new(units.CharIndex).AppendLengths
			}
			return built, nil
		},
	}
})
