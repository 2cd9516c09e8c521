package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
)

var _ = Catalog.Add("sappend", func() *command.Applet {
	text := &command.Param{Value: "TEXT"}
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "add text at the end",
		Description: `Adds TEXT at the end of each record. It goes before the line end, whether that
is LF or CRLF.`,
		Operands: []*command.Param{text},
		Flags:    []*command.Param{escapes},
		Examples: []command.Example{
			{Command: `sappend .o main util`, Output: "main.o\nutil.o"},
			{Command: `printf 'a\r\nb\r\n' | sappend ';' | cat -v`, Output: "a;^M\nb;^M"},
		},
		SeeAlso:   []string{"sprepend", "sformat"},
		Gives:     command.EditedLines,
		NameMeans: command.TheName,
		Build: func(c *command.Call) (step.Step, error) {
			suffix := addedText(c, text)
			return step.Step{Map: func(dst, record []byte) ([]byte, error) {
				return append(append(dst, record...), suffix...), nil
			}}, nil
		},
	}
})
