package command

import (
	"fmt"

	"strbox/core/engine/pipeline"

	"strbox/core/engine/scope"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

func (c *Call) isScoped() bool { return c.Has(inField, inMatch) }

// confine returns the stage within the scope of the call. With --csv and no --in-field, that is every cell.
func (c *Call) confine(stage pipeline.Stage) (pipeline.Stage, error) {
	mapping, isMapping := stage.Step, scope.Maps(stage.Step)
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
		mapping = scope.InParts(mapping, matcher.Each, c.Limit())
	}
	if byCell {
		mapping = scope.InCell(mapping, c.table, c.Options.Framing.Terminator)
	}
	if byField {
		fields, err := c.listedFields()
		if err != nil {
			return stage, err
		}
		mapping = scope.InParts(mapping, scope.Fields(fields), c.Limit())
	} else if byCell {
		mapping = scope.InParts(mapping, scope.Fields(c.table.Fields(split.WhiteSpace(), split.Options{}, split.AllFields())), c.Limit())
	}
	confined := pipeline.Stage{Step: mapping, Matches: stage.Matches, NeedsMatch: stage.NeedsMatch, Edits: true}
	for _, watch := range stage.Watches {
		if !watch.OfShape {
			confined.Watches = append(confined.Watches, watch)
		}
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
