package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("smin", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the line that sorts first",
		Description: `Writes the record that sorts first. Records are compared as text, in code point
order, unless --numeric or --natural is given. Of several equal records, the
first is written.

With --in-field, those fields are compared, and the whole record is written.
With --numeric, a blank is passed over, and other text is an error.`,
		Flags:   []*command.Param{ignoreCase, numeric, natural},
		NoMatch: "if there are no records",
		Examples: []command.Example{
			{Command: `smin pear Zebra apple`, Output: "Zebra"},
			{Command: `smin -i pear Zebra apple`, Output: "apple"},
			{Command: `smin --numeric --in-field 2 'ann 10' 'bob 9'`, Output: "bob 9"},
		},
		SeeAlso:  []string{"smax", "scompare"},
		Measures: true,
		Unscoped: true,
		Keyed:    true,
		Build:    keepExtreme(-1),
	}
})
