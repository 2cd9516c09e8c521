package applets

import (
	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/search"
)

var _ = Catalog.Add("smatch", func() *command.Applet {
	var (
		pattern = &command.Param{Value: "PATTERN"}
		starts  = &command.Param{Long: "starts", Usage: "the record starts with PATTERN"}
		ends    = &command.Param{
			Long:     "ends",
			Usage:    "the record ends with PATTERN",
			Excludes: []*command.Param{starts},
		}
		exact = &command.Param{
			Long: "exact", Short: 'x',
			Usage:    "the whole record is PATTERN",
			Excludes: []*command.Param{starts, ends},
		}
		glob = &command.Param{
			Long: "glob", Short: 'g', NotPlain: true,
			Usage:     "PATTERN is a glob (* ? [...]) for the whole record",
			NameMeans: command.TheName, Excludes: []*command.Param{starts, ends, regex, word},
		}
		invert = &command.Param{Long: "invert", Short: 'v', Usage: "select the records that do not match"}
		count  = &command.Param{
			Long: "count", Short: 'c',
			Usage:    "write only the number of selected records",
			Excludes: []*command.Param{asBool},
		}
		most = &command.Param{
			Long: "max", Short: 'm', Value: "N", Kind: command.Count,
			Usage:    "stop after N selected records",
			Excludes: []*command.Param{asBool},
		}
		only = &command.Param{
			Long: "only-matching", Short: 'o',
			Usage:    "write each match that is not empty",
			Excludes: []*command.Param{invert, asBool},
		}
		group = &command.Param{
			Long: "group", Value: "N",
			Usage:    "write group N of each match; N can be a name",
			Excludes: only.Excludes,
		}
		numbers = &command.Param{
			Long: "line-number", Short: 'n',
			Usage:     "put the line number before each result",
			NameMeans: command.TheFile, Excludes: []*command.Param{asBool},
		}
		names = &command.Param{
			Long: "with-filename", Short: 'H',
			Usage:     "put the file name before each result, as -R does",
			NameMeans: command.TheFile, Excludes: []*command.Param{asBool},
		}
		noNames = &command.Param{
			Long: "no-filename", ShortWithFiles: 'h',
			Usage:    "put no file name before the results; beside --files or -R, also -h",
			Excludes: []*command.Param{names},
		}
		list = &command.Param{
			Long: "files-with-matches", Short: 'l',
			Usage:     "write only the names of the files with a selected record",
			NameMeans: command.TheFile, Excludes: []*command.Param{asBool},
		}
		without = &command.Param{
			Long: "files-without-match", Short: 'L',
			Usage:     "write only the names of the files with none",
			NameMeans: command.TheFile, Excludes: []*command.Param{asBool, list},
		}
		parts = []*command.Param{only, group, asBool}
		after = &command.Param{
			Long: "after-context", Short: 'A', Value: "N", Kind: command.Count,
			Usage:     "also write N records after each selected one",
			NameMeans: command.TheFile, Excludes: parts,
		}
		before = &command.Param{
			Long: "before-context", Short: 'B', Value: "N", Kind: command.Count,
			Usage:     "also write N records before each",
			NameMeans: command.TheFile, Excludes: parts,
		}
		around = &command.Param{
			Long: "context", Short: 'C', Value: "N", Kind: command.Count,
			Usage:     "also write N records before and after each",
			NameMeans: command.TheFile, Excludes: parts,
		}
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
			patternFile, starts, ends, exact, glob, regex, ignoreCase, ignoreAccents, foldLang, escapes,
			word, invert, quiet, count, most, only, group, numbers, names, noNames, list, without,
			after, before, around, asBool,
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
			hasNames := c.Has(names, list, without) || c.WalksFolders() && !c.Has(noNames)
			return !hasNames && !c.Has(count, only, group, numbers, after, before, around)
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
				selected.context = &step.Context{
					Before: contextSize(c, before),
					After:  contextSize(c, after),
					Gap:    []byte("--"),
				}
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
