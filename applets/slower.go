package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("slower", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "write text in lower case",
		Description: `Converts text to lower case. It uses the full Unicode rules, so a Greek word
gets its final sigma. Terminal escape sequences stay as they are. To compare
text without regard to case, use scasefold.`,
		Flags: []*command.Param{lang},
		Examples: []command.Example{
			{Command: `slower 'Crème BRÛLÉE' ΟΔΟΣ`, Output: "crème brûlée\nοδος"},
			{Command: `slower --lang tr IRMAK`, Output: "ırmak"},
		},
		SeeAlso: []string{"supper", "stitle", "scasefold", "scase"},
		Gives:   command.EditedLines,
		Build:   mapCase(casing.Lower),
	}
})
