package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("stitle", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "capitalize each word",
		Description: `Capitalizes each word, and puts the rest of the word in lower case. A word that
starts with a digit gets no capital. Terminal escape sequences stay as they are.

Words are found by Unicode's rules, so an apostrophe stays inside a word, and a
hyphen ends one.

With --first, only the first word gets a capital, and nothing else changes.`,
		Flags: []*command.Param{firstOnly, keepUpper, lang},
		Examples: []command.Example{
			{Command: `stitle "it's the 1st well-known TRICK"`, Output: "It's The 1st Well-Known Trick"},
			{Command: `stitle --lang nl ijssel`, Output: "IJssel"},
			{Command: `stitle --first 'élan at IBM'`, Output: "Élan at IBM"},
			{Command: `stitle --keep-upper "the IBM of O'Neil"`, Output: "The IBM Of O'Neil"},
		},
		SeeAlso: []string{"supper", "slower", "scase"},
		Gives:   command.EditedLines,
		Build:   mapCase(casing.Title),
	}
})
