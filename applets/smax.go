package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("smax", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the line that sorts last",
		Description: `Writes the record that sorts last. Records are compared as text, in code point
order. If -i makes several of them equal, the first of those is written.`,
		Flags:   []*command.Param{ignoreCase},
		NoMatch: "if there are no records",
		Examples: []command.Example{
			{Command: `smax 2024-11-30 2025-01-02 2024-12-24`, Output: "2025-01-02"},
			{Command: `smax -i pear Zebra apple`, Output: "Zebra"},
		},
		SeeAlso:  []string{"smin", "scompare"},
		Measures: true,
		Unscoped: true,
		Build:    keepExtreme(+1),
	}
})
