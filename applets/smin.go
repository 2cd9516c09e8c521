package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("smin", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the least record",
		Description: `Writes the least record, as text in code point order. Of records that are
equal under -i, the first wins.`,
		Flags:   []*command.Param{ignoreCase},
		NoMatch: "if there are no records",
		Examples: []command.Example{
			{Command: `smin pear Zebra apple`, Output: "Zebra"},
			{Command: `smin -i pear Zebra apple`, Output: "apple"},
		},
		SeeAlso:  []string{"smax", "scompare"},
		Measures: true,
		Unscoped: true,
		Build:    keepExtreme(-1),
	}
})
