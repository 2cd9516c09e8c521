package applets

import (
	"strbox/core/cmdline/command"
)

var _ = Catalog.Add("schain", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Combine,
		Summary: "run several applets in one pass",
		Description: `Does what a pipe of applets would, in one process and one pass. A STEP is the
name of an applet, with or without its s, then its own flags and its required
operands. The word then goes on to the next step only directly after those;
anything else there, or --, starts the STRINGs.

The shared flags for input and output come before the first step, and act
where the input is read and the output written. Between steps, results are cut
again at line ends, or at NUL with -z. A scope can stand in a step, or before
the first to cover them all.`,
		NoMatch: "if the last step gives 1",
		Examples: []command.Example{
			{Command: `echo '  red fox ' | schain trim then replace ' ' _ then upper`, Output: "RED_FOX"},
			{Command: `schain split , then trim then join + 'a, b ,c'`, Output: "a+b+c"},
			{Command: `echo '7, ada ,x' | schain --in-field 2 --field-sep , trim then title`, Output: "7,Ada,x"},
		},
		SeeAlso: []string{"sreplace", "strim"},
		Chains:  &Catalog,
	}
})
