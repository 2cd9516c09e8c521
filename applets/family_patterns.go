package applets

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/text/backslash"
	"strbox/core/text/chars"
	"strbox/core/text/search"
)

var patternFile = &command.Param{
	Long: "patterns", Short: 'f', Value: "FILE", ForOperand: true, Repeats: true,
	Usage: "take the patterns from FILE, one a line; can be repeated",
}

// matcherOf compiles an operand, or the lines of -f in its place. A regex or a glob has only its own escapes.
func matcherOf(c *command.Call, operand *command.Param, options search.Options) (*search.Matcher, error) {
	hasEscapes := c.Has(escapes) && options.Syntax == search.Literal
	prepare := func() (search.List, error) { return search.Prepare(c.Bytes(operand, hasEscapes), options) }
	if c.Has(patternFile) {
		operand = patternFile
		prepare = func() (search.List, error) { return readPatterns(c, hasEscapes, options) }
	}
	list, err := command.Once(c, operand, prepare)
	if err != nil {
		return nil, err
	}
	matcher := list()
	c.CheckPattern(operand, matcher)
	c.CheckPlainPattern(operand, matcher, c.Has(escapes))
	return matcher, nil
}

func readPatterns(c *command.Call, hasEscapes bool, options search.Options) (search.List, error) {
	type place struct {
		file string
		line int
	}
	var patterns [][]byte
	var places []place
	for _, name := range c.All(patternFile) {
		lines, err := c.ReadRecords(patternFile, name, true, search.MaxListSize)
		if err != nil {
			return nil, err
		}
		patterns, places = slices.Grow(patterns, len(lines)), slices.Grow(places, len(lines))
		for i, line := range lines {
			if hasEscapes {
				line = []byte(backslash.Expand(string(line)))
				c.NoteOperand(line)
			}
			if len(line) > 0 {
				patterns, places = append(patterns, line), append(places, place{name, i + 1})
			}
		}
	}
	list, err := search.CompileList(patterns, options)
	if bad, ok := errors.AsType[search.PatternError](err); ok {
		return nil, fmt.Errorf("%s: line %d: %w", chars.QuoteName(places[bad.Index].file), places[bad.Index].line, err)
	}
	return list, err
}

func noSuchGroup(name string, groups int, isRegex bool) error {
	switch {
	case !isRegex:
		return fmt.Errorf("--group %s: the pattern has no such group; groups need -E", name)
	case strings.Contains(name, ","):
		return fmt.Errorf("--group %s: it takes one group; "+
			"for several, write sreplace -E --changed '.*?(a)(b).*' '$1 $2'", name)
	}
	return fmt.Errorf("--group %s: the pattern has no such group; it has %d", name, groups)
}
