package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/text/casing"
)

var _ = Catalog.Add("scasefold", func() *command.Applet {
	return &command.Applet{
		Purpose: command.ChangeCase,
		Summary: "fold case, to compare text",
		Description: `Removes differences of case, so that texts can be compared. Texts that differ
only in case give the same bytes, which makes good keys for sort, uniq and join.

This is Unicode's full case folding, which -i uses in other applets. Terminal
escape sequences stay as they are.

With --lang tr or az, I folds to ı, and İ to i. Other tags change nothing.`,
		Flags: []*command.Param{lang},
		Examples: []command.Example{
			{Command: `scasefold Straße STRASSE | uniq`, Output: "strasse"},
			{Command: `scasefold ΟΔΟΣ οδος`, Output: "οδοσ\nοδοσ"},
			{Command: `scasefold --lang tr IŞIK İL`, Output: "ışık\nil"},
		},
		SeeAlso: []string{"slower", "snorm", "scompare"},
		Gives:   command.EditedLines,
		Build:   mapCase(casing.Fold),
	}
})
