package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("scasefold", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "fold case, to compare text",
		Description: `Applies Unicode's full case folding, the same that -i uses in other applets.
Texts that differ only in case fold to the same bytes, which makes keys for
sort, uniq and join. Terminal escape sequences stay as they are.`,
		Examples: []command.Example{
			{Command: `scasefold Straße STRASSE | uniq`, Output: "strasse"},
			{Command: `scasefold ΟΔΟΣ οδος`, Output: "οδοσ\nοδοσ"},
		},
		SeeAlso: []string{"slower", "snorm", "scompare"},
		Edits:   true,
		Build:   mapCase(casing.Fold),
	}
})
