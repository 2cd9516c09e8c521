package command

import (
	"fmt"
	"slices"

	"strbox/core/engine/mistake"
	"strbox/core/engine/scope"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// confine puts the stage within the scope of the call. With --csv and no --in-field, that is every cell.
func (c *Call) confine() error {
	mapping, isMapping := c.stage.Step, c.stage.Maps()
	byField := c.Has(inField) && !c.keyed
	byCell := c.csv && (isMapping && !c.ownsCells && c.Applet.Chains == nil || byField || c.Has(inMatch))
	if !byField && !byCell && !c.Has(inMatch) {
		return nil
	}
	if !isMapping {
		return fmt.Errorf("%s %w", c.firstOf(inField, inMatch), scope.ErrNotOneResult)
	}
	c.stage.Watches = slices.DeleteFunc(c.stage.Watches, func(watch mistake.Watch) bool { return watch.OfShape })
	if c.Has(inMatch) {
		matcher, err := c.compileRegex(inMatch, c.Text(inMatch))
		if err != nil {
			return err
		}
		mapping = scope.InParts(mapping, matcher.Each, c.Limit())
	}
	if byCell {
		mapping = scope.InCell(mapping, c.table, c.Options.Framing.Terminator)
	}
	if byField {
		fields, err := c.listedFields()
		if err != nil {
			return err
		}
		mapping = scope.InParts(mapping, scope.Fields(fields), c.Limit())
	} else if byCell {
		cells := c.table.Fields(split.WhiteSpace(), split.Options{}, split.AllFields())
		mapping = scope.InParts(mapping, scope.Fields(cells), c.Limit())
	}
	c.stage.Step, c.stage.Edits, c.stage.OwnsNewline = mapping, true, false
	return nil
}

// Marker compiles the regex of a flag, or returns nil if that is not given.
func (c *Call) Marker(flag *Param) (*search.Marker, error) {
	if !c.Has(flag) {
		return nil, nil
	}
	matcher, err := c.compileRegex(flag, c.Text(flag))
	if err != nil {
		return nil, err
	}
	c.CheckNotEverywhere(flag, c.Text(flag))
	return &search.Marker{Matcher: matcher, Name: flag.String()}, nil
}

// compileRegex compiles one value of a flag.
func (c *Call) compileRegex(flag *Param, pattern string) (*search.Matcher, error) {
	matcher, err := search.Compile(c.read(flag, pattern, false), search.Options{Syntax: search.Regex})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	c.CheckPattern(flag, matcher)
	return matcher, nil
}
