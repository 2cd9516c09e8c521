package command

import (
	"fmt"

	"strbox/core/engine/scope"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

func (c *Call) isScoped() bool { return c.Has(inField, inMatch) }

// confine returns the stage within the scope of the call. With --csv and no --in-field, that is every cell.
func (c *Call) confine(stage stream.Stage) (stream.Stage, error) {
	mapping, isMapping := scope.MappingOf(stage.Step)
	byField := c.Has(inField) && !c.keyed
	byCell := c.csv && (isMapping && !c.ownsCells && c.Applet.Chains == nil || byField || c.Has(inMatch))
	if !byField && !byCell && !c.Has(inMatch) {
		return stage, nil
	}
	if !isMapping {
		return stage, fmt.Errorf("%s %w", c.firstOf(inField, inMatch), scope.ErrNotOneResult)
	}
	if c.Has(inMatch) {
		matcher, err := c.compileRegex(inMatch, c.Text(inMatch))
		if err != nil {
			return stage, err
		}
		mapping = mapping.InParts(matcher.Each, c.Limit())
	}
	if byCell {
		mapping = mapping.InCell(c.table, c.Options.Terminator())
	}
	if byField {
		fields, err := c.listedFields()
		if err != nil {
			return stage, err
		}
		mapping = mapping.InParts(scope.Fields(fields), c.Limit())
	} else if byCell {
		mapping = mapping.InParts(scope.Fields(c.table.Listed(split.WhiteSpace(), split.Options{}, split.AllFields())), c.Limit())
	}
	confined := stream.Stage{Step: mapping.Step(), Matches: stage.Matches, NeedsMatch: stage.NeedsMatch, Edits: true}
	for _, watch := range stage.Watches {
		confined.Watches = append(confined.Watches, watch.OnlyAbsence())
	}
	return confined, nil
}

// compileRegex compiles one value of a shared flag.
func (c *Call) compileRegex(flag *Param, pattern string) (*search.Matcher, error) {
	matcher, err := search.Compile(c.read(flag, pattern, false), search.Options{Syntax: search.Regex})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	c.CheckPattern(flag, matcher)
	return matcher, nil
}
