package command

import (
	"errors"
	"fmt"

	"strbox/core/engine/scope"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

var (
	inField  = &Param{Long: "in-field", Value: "LIST", Usage: "apply to these fields alone, as in 2 or 1,3- or -1"}
	fieldSep = &Param{Long: "field-sep", Value: "SEP", Needs: inField, Usage: "fields end at SEP, not at white space"}
	inMatch  = &Param{Long: "in-match", Value: "REGEX", Excludes: []*Param{inField}, Usage: "apply to the matches of REGEX alone"}
)

// ScopeFlags confine a call that gives one result for each record to parts of the line.
var ScopeFlags = []*Param{inField, fieldSep, inMatch}

// confine returns the steps as they are, or as one step within the scope of the call.
func (c *Call) confine(steps []stream.Step) ([]stream.Step, error) {
	flag, partsOf := inField, c.fieldParts
	if c.Has(inMatch) {
		flag, partsOf = inMatch, c.matchParts
	} else if !c.Has(inField) {
		return steps, nil
	}
	parts, err := partsOf()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", flag, err)
	}
	confined, err := scope.Confine(steps, parts, c.Limit())
	if err != nil {
		return nil, fmt.Errorf("%s %w", flag, err)
	}
	confined.Watches = c.watches
	for _, watch := range steps[0].Watches {
		confined.Watches = append(confined.Watches, watchInScope(watch))
	}
	return []stream.Step{confined}, nil
}

// watchInScope lets a watch see whole lines where its step gets only parts of them.
// What it then finds may lie outside the scope, so it may warn only of what is nowhere.
func watchInScope(watch stream.Watch) stream.Watch {
	warning := watch.Warning
	watch.Warning = func(seen stream.Seen) string { return messageIf(seen.Found == 0, warning(seen)) }
	return watch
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
