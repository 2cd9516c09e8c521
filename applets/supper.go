package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("supper", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "write text in upper case",
		Description: `Converts text to upper case. It uses the full Unicode rules, so one character
may become several. Terminal escape sequences stay as they are. The locale is
ignored; use --lang for the rules of one language.`,
		Flags: []*command.Param{lang},
		Examples: []command.Example{
			{Command: `supper straße привет`, Output: "STRASSE\nПРИВЕТ"},
			{Command: `supper --lang tr istanbul`, Output: "İSTANBUL"},
			{Command: `echo 'id,name,note' | supper --in-field 2 --field-sep ,`, Output: "id,NAME,note"},
		},
		SeeAlso: []string{"slower", "stitle", "scasefold", "scase"},
		Gives:   command.EditedLines,
		Build:   mapCase(casing.Upper),
	}
})
