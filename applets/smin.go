package applets

import "strbox/core/cmdline/command"

var _ = Catalog.Add("smin", func() *command.Applet {
	examples := []command.Example{
		{Command: `smin pear Zebra apple`, Output: "Zebra"},
		{Command: `smin -i pear Zebra apple`, Output: "apple"},
		{Command: `smin --numeric --in-field 2 'ann 10' 'bob 9'`, Output: "bob 9"},
	}
	return extremeApplet("first", -1, examples, "smax", "scompare")
})
