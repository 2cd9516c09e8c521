package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("smin", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the line that sorts first",
		Description: `Writes the record that sorts first. Records are compared as text, in code point
order. If -i makes several of them equal, the first of those is written.`,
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
