package command

import (
	"os"
	"slices"

	"strbox/core/engine/stdio"
)

// doubtAboutStrings returns a warning if the STRINGs were likely not meant as such, or else "".
func (line *commandLine) doubtAboutStrings(console Console) string {
	if line.dashed || len(line.texts) == 0 {
		return ""
	}
	flags := line.steps[len(line.steps)-1].applet.AllFlags()
	shortToo := func() bool { return stdio.IsTerminal(console.Err) || stdio.IsPipe(console.In) }
	if text := misplacedFlag(line.texts, flags, shortToo); text != "" {
		return text + " is taken as text, since flags come first; move it before the operands, or put -- before the text"
	}
	first, namesFiles := line.texts[0], line.main.Has(files, inPlace)
	if steps := line.main.applet.Chains; steps != nil && steps.Lookup(first) != nil && !(namesFiles && isFile(first)) {
		return first + " is taken as text, not as a step; put then before a step, or -- before the text"
	}
	if namesFiles || line.steps[0].isForNames() || !stdio.IsTerminal(console.Err) ||
		slices.ContainsFunc(line.texts, func(text string) bool { return !isFile(text) }) {
		return ""
	}
	doubt := first + " is taken as text, not as a file; use --files to read files, or put -- before the text"
	if call := line.steps[0]; call.applet.Edits && call.Has(shortFlag(call.applet.Flags, 'i')) {
		doubt += "; -i ignores case, and --in-place edits files"
	}
	return doubt
}

// isForNames reports whether the call is one that people make on the names of files.
func (c *Call) isForNames() bool {
	return c.applet.ForNames || slices.ContainsFunc(c.bindings, func(b *binding) bool { return b.param.ForNames })
}

func isFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}
