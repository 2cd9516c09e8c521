package applets

import "strbox/core/cmdline/command"

var _ = Catalog.Add("schain", func() *command.Applet {
	return &command.Applet{
		Purpose: command.Combine,
		Summary: "run several applets in one pass",
		Description: `Runs several applets as a pipe would, but in one process and one pass.

A STEP is an applet's name, with or without its s, followed by its own flags
and its required operands. Put the word "then" between steps. It has that
meaning only directly after a complete step. Any other word there, or --,
starts the STRINGs.

Put the shared flags for input and output before the first step. They apply
where the chain reads its input and writes its output. Between steps, results
are split again at line ends, or at NUL with -z.

A scope or a condition inside a step applies to that step. Before the first
step, it applies to the whole chain, and results are then not split again.

--csv and --header before the first step apply to each step, until one writes
something other than rows, as sformat does. With --files, line numbers and
headers start anew for each file, until a step selects, splits or joins records.`,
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
