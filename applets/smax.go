package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("smax", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the line that sorts last",
		Description: `Writes the record that sorts last. Records are compared as text, in code point
order, unless --numeric or --natural is given. Of several equal records, the
first is written.

With --in-field, those fields are compared, and the whole record is written.
With --numeric, a blank is passed over, and other text is an error.`,
		Flags:   []*command.Param{ignoreCase, numeric, natural},
		NoMatch: "if there are no records",
		Examples: []command.Example{
			{Command: `smax 2024-11-30 2025-01-02 2024-12-24`, Output: "2025-01-02"},
			{Command: `smax -i pear Zebra apple`, Output: "Zebra"},
			{Command: `smax --natural v1.9 v1.10`, Output: "v1.10"},
		},
		SeeAlso:  []string{"smin", "scompare"},
		Measures: true,
		Unscoped: true,
		Keyed:    true,
		Build:    keepExtreme(+1),
	}
})
