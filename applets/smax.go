package applets

import "strbox/core/cmdline/command"

var _ = Catalog.Add("smax", func() *command.Applet {
	examples := []command.Example{
		{Command: `smax 2024-11-30 2025-01-02 2024-12-24`, Output: "2025-01-02"},
		{Command: `smax -i pear Zebra apple`, Output: "Zebra"},
		{Command: `smax --natural v1.9 v1.10`, Output: "v1.10"},
	}
	return extremeApplet("last", +1, examples, "smin", "scompare")
})
