package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/search"
)

var _ = Catalog.Add("smatch", func() *command.Applet {
	var (
		pattern = &command.Param{Value: "PATTERN"}
		starts  = &command.Param{Long: "starts", Usage: "the record starts with PATTERN"}
		ends    = &command.Param{Long: "ends", Excludes: []*command.Param{starts}, Usage: "the record ends with PATTERN"}
		exact   = &command.Param{Long: "exact", Short: 'x', Excludes: []*command.Param{starts, ends}, Usage: "the whole record is PATTERN"}
		glob    = &command.Param{Long: "glob", Short: 'g', ForNames: true, Excludes: []*command.Param{starts, ends, regex, word}, Usage: "PATTERN is a glob (* ? [...]) for the whole record"}
		invert  = &command.Param{Long: "invert", Short: 'v', Usage: "select the records that do not match"}
		count   = &command.Param{Long: "count", Short: 'c', Excludes: []*command.Param{asBool}, Usage: "write only the number of selected records"}
		most    = &command.Param{Long: "max", Short: 'm', Value: "N", Kind: command.Count, Excludes: []*command.Param{asBool}, Usage: "stop after N selected records"}
		only    = &command.Param{Long: "only-matching", Short: 'o', Excludes: []*command.Param{invert, asBool}, Usage: "write each match that is not empty"}
		group   = &command.Param{Long: "group", Value: "N", Excludes: only.Excludes, Usage: "write group N of each match; N can be a name"}
		numbers = &command.Param{Long: "line-number", Short: 'n', ForFiles: true, Excludes: []*command.Param{asBool}, Usage: "put the line number before each result"}
		names   = &command.Param{Long: "with-filename", Short: 'H', ForFiles: true, Excludes: []*command.Param{asBool}, Usage: "put the file name before each result, as -R does"}
		list    = &command.Param{Long: "files-with-matches", Short: 'l', ForFiles: true, Excludes: []*command.Param{asBool}, Usage: "write only the names of the files with a selected record"}
	)
	return &command.Applet{
		Purpose: command.Search,
		Summary: "select the lines that match",
		Description: `Writes the records that contain PATTERN. PATTERN is plain text, unless -g makes
it a glob or -E a regex. --starts, --ends and -x also work with a regex.

In a glob, * also matches slashes. [!...] or [^...] matches a character that is
not listed, and a backslash makes the next character plain text.

With --in-field, a record is selected if one of those fields matches.

-n, -H and -l write what they do in grep. When file names are written, -c, -m
and --whole apply to each file separately.`,
		Operands: []*command.Param{pattern},
		Flags:    []*command.Param{starts, ends, exact, glob, regex, ignoreCase, escapes, word, invert, quiet, count, most, only, group, numbers, names, list, asBool},
		NoMatch:  "if no record was selected",
		Examples: []command.Example{
			{Command: `smatch -g '*.[ch]' main.c notes.txt lib/io.h`, Output: "main.c\nlib/io.h"},
			{Command: `smatch -E --group 1 'v(\d+)' 'v2 and v10'`, Output: "2\n10"},
			{Command: `mkdir src; printf 'a\nTODO b\n' >src/f; smatch -Rn TODO .`, Output: "src/f:2:TODO b"},
			{Command: `smatch -q --starts /usr /usr/local && echo system`, Output: "system"},
		},
		SeeAlso:  []string{"scompare", "sindex", "sreplace"},
		Measures: true,
		Keyed:    true,
		WritesRows: func(c *command.Call) bool {
			return !c.Has(count, only, group, numbers, names, list) && !c.WalksFolders()
		},
		Build: func(c *command.Call) (step.Step, error) {
			options := searchOptions(c)
			options.AtStart = c.Has(starts, exact)
			options.AtEnd = c.Has(ends, exact)
			if c.Has(glob) {
				options.Syntax = search.Glob
			}
			matcher, err := matcherOf(c, pattern, options)
			if err != nil {
				return step.Step{}, err
			}
			selected := &selection{
				chooser: step.Matching(matcher), invert: c.Has(invert), most: -1, matcher: matcher,
				numbers: c.Has(numbers), names: c.Has(names) || c.WalksFolders(),
			}
			if c.Has(most) {
				selected.most = c.Int(most)
			}
			switch {
			case c.Has(count):
				selected.output = theCount
			case c.Has(group) && matcher.GroupNamed(c.Text(group)) < 0:
				return step.Step{}, fmt.Errorf("--group %s: the pattern has no such group; it has %d, and groups need -E", c.Text(group), matcher.Groups())
			case c.Has(group):
				selected.output, selected.group = theMatches, matcher.GroupNamed(c.Text(group))
			case c.Has(only):
				selected.output = theMatches
			}
			if c.Has(list) {
				selected.output = theFileNames
			}
			return selected.step(c)
		},
	}
})
