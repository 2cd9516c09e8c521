package applets

import (
	"fmt"
	"strings"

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
		glob    = &command.Param{Long: "glob", Short: 'g', NameMeans: command.TheName, Excludes: []*command.Param{starts, ends, regex, word}, Usage: "PATTERN is a glob (* ? [...]) for the whole record"}
		invert  = &command.Param{Long: "invert", Short: 'v', Usage: "select the records that do not match"}
		count   = &command.Param{Long: "count", Short: 'c', Excludes: []*command.Param{asBool}, Usage: "write only the number of selected records"}
		most    = &command.Param{Long: "max", Short: 'm', Value: "N", Kind: command.Count, Excludes: []*command.Param{asBool}, Usage: "stop after N selected records"}
		only    = &command.Param{Long: "only-matching", Short: 'o', Excludes: []*command.Param{invert, asBool}, Usage: "write each match that is not empty"}
		group   = &command.Param{Long: "group", Value: "N", Excludes: only.Excludes, Usage: "write group N of each match; N can be a name"}
		numbers = &command.Param{Long: "line-number", Short: 'n', NameMeans: command.TheFile, Excludes: []*command.Param{asBool}, Usage: "put the line number before each result"}
		names   = &command.Param{Long: "with-filename", Short: 'H', NameMeans: command.TheFile, Excludes: []*command.Param{asBool}, Usage: "put the file name before each result, as -R does"}
		noNames = &command.Param{Long: "no-filename", ShortWithFiles: 'h', Excludes: []*command.Param{names}, Usage: "put no file name before the results; beside --files or -R, also -h"}
		list    = &command.Param{Long: "files-with-matches", Short: 'l', NameMeans: command.TheFile, Excludes: []*command.Param{asBool}, Usage: "write only the names of the files with a selected record"}
		without = &command.Param{Long: "files-without-match", Short: 'L', NameMeans: command.TheFile, Excludes: []*command.Param{asBool, list}, Usage: "write only the names of the files with none"}
		parts   = []*command.Param{only, group, asBool}
		after   = &command.Param{Long: "after-context", Short: 'A', Value: "N", Kind: command.Count, NameMeans: command.TheFile, Excludes: parts, Usage: "also write N records after each selected one"}
		before  = &command.Param{Long: "before-context", Short: 'B', Value: "N", Kind: command.Count, NameMeans: command.TheFile, Excludes: parts, Usage: "also write N records before each"}
		around  = &command.Param{Long: "context", Short: 'C', Value: "N", Kind: command.Count, NameMeans: command.TheFile, Excludes: parts, Usage: "also write N records before and after each"}
	)
	contextSize := func(c *command.Call, side *command.Param) int {
		if c.Has(side) {
			return c.Int(side)
		}
		return c.Int(around)
	}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "select the lines that match",
		Description: `Writes the records that contain PATTERN. PATTERN is plain text, unless -g makes
it a glob or -E a regex. --starts, --ends and -x also work with a regex.

In a glob, * also matches slashes. [!...] or [^...] matches a character that is
not listed, and a backslash makes the next character plain text.

With --in-field, a record is selected if one of those fields matches.

-n, -H, -l, -L, -A, -B and -C write what they do in grep. With -R, -H or
--no-filename, each file has its own -c, -m and --whole. On a terminal, the
matches, names and numbers are coloured; see --color.

With -f, a record is selected if any of the patterns matches. Empty lines of
FILE are skipped, and - is the standard input.`,
		Operands: []*command.Param{pattern},
		Flags: []*command.Param{
			patternFile, starts, ends, exact, glob, regex, ignoreCase, escapes, word, invert,
			quiet, count, most, only, group, numbers, names, noNames, list, without, after, before, around, asBool,
		},
		NoMatch: "if no record was selected, or with -L if no file is named",
		Examples: []command.Example{
			{Command: `smatch -g '*.[ch]' main.c notes.txt lib/io.h`, Output: "main.c\nlib/io.h"},
			{Command: `smatch -E --group 1 'v(\d+)' 'v2 and v10'`, Output: "2\n10"},
			{Command: `mkdir src; printf 'a\nTODO b\n' >src/f; smatch -Rn TODO .`, Output: "src/f:2:TODO b"},
			{Command: `seq 9 | smatch -n -B1 -E '2|7'`, Output: "1-1\n2:2\n--\n6-6\n7:7"},
			{Command: `printf 'ann\nbob\n' >names; smatch -wf names 'ask bob' anna`, Output: "ask bob"},
			{Command: `smatch -q --starts /usr /usr/local && echo system`, Output: "system"},
		},
		SeeAlso: []string{"scompare", "sindex", "sreplace"},
		Gives:   command.Findings,
		WorksOn: command.PartsOrKeys,
		Colours: true,
		WritesRows: func(c *command.Call) bool {
			return !c.Has(count, only, group, numbers, names, list, without, after, before, around) && (!c.WalksFolders() || c.Has(noNames))
		},
		Build: func(c *command.Call) (step.Step, error) {
			options := searchOptions(c)
			options.AtStart = c.Has(starts, exact)
			options.AtEnd = c.Has(ends, exact)
			if c.Has(glob) {
				options.Syntax = search.Glob
			} else if c.Has(word) && c.Has(pattern) && c.Text(pattern) == "" {
				options.Syntax = search.Regex // only that can tell where no word is
			}
			matcher, err := matcherOf(c, pattern, options)
			if err != nil {
				return step.Step{}, err
			}
			hasNames := c.Has(names) || c.WalksFolders() && !c.Has(noNames)
			selected := &selection{
				chooser: step.Matching(matcher), invert: c.Has(invert), most: -1, matcher: matcher,
				labels:  labels{numbers: c.Has(numbers), names: hasNames, coloured: c.Colours()},
				perFile: hasNames || c.Has(noNames),
			}
			if c.Has(after, before, around) {
				selected.context = &step.Context{Before: contextSize(c, before), After: contextSize(c, after), Gap: []byte("--")}
			}
			if c.Has(most) {
				selected.most = c.Int(most)
			}
			switch {
			case c.Has(count):
				selected.output = theCount
			case c.Has(group) && matcher.GroupNamed(c.Text(group)) < 0:
				return step.Step{}, noSuchGroup(c.Text(group), matcher.Groups(), c.Has(regex))
			case c.Has(group):
				selected.output, selected.group = theMatches, matcher.GroupNamed(c.Text(group))
			case c.Has(only):
				selected.output = theMatches
			}
			if c.Has(list) {
				selected.output = theFileNames
			} else if c.Has(without) {
				selected.output = theOtherFileNames
			}
			return selected.step(c)
		},
	}
})

func noSuchGroup(name string, groups int, isRegex bool) error {
	switch {
	case !isRegex:
		return fmt.Errorf("--group %s: the pattern has no such group; groups need -E", name)
	case strings.Contains(name, ","):
		return fmt.Errorf("--group %s: it takes one group; for several, write sreplace -E --changed '.*?(a)(b).*' '$1 $2'", name)
	}
	return fmt.Errorf("--group %s: the pattern has no such group; it has %d", name, groups)
}
