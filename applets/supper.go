package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("supper", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "write text in upper case",
		Description: `Maps each record to upper case with the full Unicode mappings, so one
character may become several. Terminal escape sequences stay as they are.
The locale never matters; --lang asks for a language's own rules.`,
		Flags: []*command.Param{lang},
		Examples: []command.Example{
			{Command: `supper straße привет`, Output: "STRASSE\nПРИВЕТ"},
			{Command: `supper --lang tr istanbul`, Output: "İSTANBUL"},
			{Command: `echo 'id,name,note' | supper --in-field 2 --field-sep ,`, Output: "id,NAME,note"},
		},
		SeeAlso: []string{"slower", "stitle", "scasefold", "scase"},
		Edits:   true,
		Build:   mapCase(casing.Upper),
	}
})
