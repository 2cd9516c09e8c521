package command

import (
	"errors"
	"fmt"

	"strbox/core/engine/scope"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// confine returns the stages as they are, or as one stage within the scope of the call.
func (c *Call) confine(stages []stream.Stage) ([]stream.Stage, error) {
	flag, partsOf := inField, c.fieldParts
	if c.Has(inMatch) {
		flag, partsOf = inMatch, c.matchParts
	} else if !c.Has(inField) {
		return stages, nil
	}
	parts, err := partsOf()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	confined, err := scope.Confine(stages, parts, c.Limit())
	if err != nil {
		return nil, fmt.Errorf("%s %w", flag, err)
	}
	confined.Watches = append(confined.Watches, c.stage.Watches...)
	return []stream.Stage{confined}, nil
}

func (c *Call) fieldParts() (scope.Parts, error) {
	list, err := split.ParseList(c.Text(inField))
	if err != nil {
		return nil, err
	}
	separator := split.WhiteSpace()
	if c.Has(fieldSep) {
		if c.Text(fieldSep) == "" {
			return nil, errors.New("--field-sep is empty; leave it out for white space")
		}
		if separator, err = split.Pattern(c.Separator(fieldSep), search.Options{Raw: c.Options.Raw}); err != nil {
			return nil, err
		}
	}
	c.CheckSeparator(fieldSep, separator, split.Options{})
	c.CheckFields(list, separator, fieldSep.String())
	return scope.Fields(separator, list), nil
}

func (c *Call) matchParts() (scope.Parts, error) {
	matcher, err := search.Compile(c.Bytes(inMatch, false), search.Options{Syntax: search.Regex})
	if err != nil {
		return nil, err
	}
	c.CheckPattern(inMatch, matcher)
	return matcher.Each, nil
}
