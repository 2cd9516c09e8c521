package applets

import (
	"bytes"
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/search"
)

var (
	maxMatches = &command.Param{
		Long: "max", Short: 'm', Value: "N", Kind: command.Count,
		Usage: "at most N matches in each record",
	}
	nthMatch = &command.Param{
		Long: "nth", Value: "N", Kind: command.Position,
		Usage:    "only match N of each record; -1 is the last",
		Excludes: []*command.Param{maxMatches},
	}
	changed   = &command.Param{Long: "changed", Selects: true, Usage: "write only the records that change"}
	mustMatch = &command.Param{Long: "must-match", Usage: "exit with 1 if nothing matched"}
)

// replaceFlags returns the flags that sreplace and sremove share.
func replaceFlags() []*command.Param {
	return []*command.Param{
		maxMatches, nthMatch, ignoreCase, ignoreAccents, foldLang, escapes, word, regex, changed, mustMatch,
	}
}

func replacedMatcher(c *command.Call, pattern *command.Param) (*search.Matcher, error) {
	if c.Text(pattern) == "" && !c.Has(regex, patternFile) {
		return nil, fmt.Errorf("%s is empty; to add text, use sprepend or sappend", pattern)
	}
	c.AdoptLineEnds(nil)
	return matcherOf(c, pattern, searchOptions(c))
}

// matchCounter returns a count that sets the exit status if --must-match is given.
func matchCounter(c *command.Call) *int64 {
	if c.Has(mustMatch) {
		return c.CountMatches()
	}
	return new(int64)
}

// replaceStep reads the replaceFlags.
func replaceStep(c *command.Call, matcher search.Source, template search.Template) (step.Step, error) {
	replacer := &search.Replacer{Matcher: matcher, Template: template, Max: -1, Nth: c.Int(nthMatch)}
	if c.Has(nthMatch) && replacer.Nth == 0 {
		return step.Step{}, fmt.Errorf("%s cannot be 0; the first match is 1, and the last is -1", nthMatch)
	}
	if c.Has(maxMatches) {
		replacer.Max = c.Int(maxMatches)
	}
	if c.Has(changed) {
		c.KeepOnly(func(record, result []byte) bool { return !bytes.Equal(record, result) })
	}
	found, most := matchCounter(c), c.Limit()
	return step.Step{
		Map: func(dst, record []byte) ([]byte, error) {
			dst, count, err := replacer.Append(dst, record, most)
			*found += int64(count)
			return dst, err
		},
		Rewrite: func(dst []byte, lines step.Lines) ([]byte, bool) {
			dst, count, ok := replacer.AppendLines(dst, lines)
			*found += int64(count)
			return dst, ok
		},
		Choice: step.Hint(matcher.PickLines, step.Pass),
	}, nil
}
