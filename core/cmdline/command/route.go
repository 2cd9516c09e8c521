package command

import (
	"bytes"
	"fmt"
	"slices"

	"strbox/core/engine/condition"
	"strbox/core/engine/route"
	"strbox/core/engine/scope"
	"strbox/core/engine/stream"
	"strbox/core/text/split"
)

// HasCondition reports whether the call has a flag that chooses records.
func (c *Call) HasCondition() bool { return c.Has(conditionFlags...) }

// route returns the stage that gets only the records which the call's conditions and table leave to it.
func (c *Call) route(stage stream.Stage) (_ stream.Stage, err error) {
	router := &route.Router{Chosen: route.Apply, Other: route.Pass, Header: c.header, Limit: c.Limit(), InPlace: c.Options.InPlace}
	if c.HasCondition() || c.lines != nil {
		if router.Condition, err = c.condition(); err != nil {
			return stage, err
		}
		if c.selects(stage.Step) {
			return stage, fmt.Errorf("%s %w; pipe slines into it", c.firstOf(conditionFlags...), route.ErrUnfit)
		}
		stage = c.keepingEndings(stage)
	}
	if c.lines != nil && c.lines.invert {
		router.Chosen = route.Drop
	} else if c.lines != nil {
		router.Chosen, router.Other = route.Pass, route.Drop
	}
	if c.table.IsUsed() && !c.sharesTable {
		if c.Options.Whole && !c.followsStep {
			return stage, fmt.Errorf("%s makes one record of all input, so there are no rows for --csv, --header or names of fields", whole)
		}
		router.Table = c.table
		stage.Table = c.table.ForEngine()
		if c.csv && !c.followsCSV {
			c.Watch(c.table.LooseCells(c.Options.LoneCR && !c.Options.Null))
			c.Watch(c.table.RaggedRows(c.Options.LoneCR && !c.Options.Null))
		}
		router.Strict, router.KeepsLoose = c.csv && c.Options.Strict, c.csv && c.Options.InPlace
	}
	if router.Condition == nil && router.Table == nil {
		return stage, nil
	}
	// In place, a header that the applet has no use for must not be lost.
	router.Edits = stage.Edits || c.Options.InPlace && !c.ownsCells
	if stage.Step, err = router.Wrap(stage.Step); err != nil {
		return stage, fmt.Errorf("%s %w; pipe slines into it", c.firstOf(conditionFlags...), err)
	}
	return stage, nil
}

// selects reports whether the call, whose step is given, is one that picks records.
func (c *Call) selects(step stream.Step) bool {
	_, isMapping := scope.MappingOf(step)
	return c.Applet.Measures && !isMapping || slices.ContainsFunc(c.settings, func(s Setting) bool { return s.Param.Selects })
}

// keepingEndings returns the stage as one that gives each result the ending of its record.
func (c *Call) keepingEndings(stage stream.Stage) stream.Stage {
	if step, ok := stage.Step.(stream.Map); ok && stage.OwnsNewline && !c.Options.Null {
		stage.Step = stream.Map{Func: func(dst, record []byte) ([]byte, error) {
			dst, err := step.Func(dst, record)
			if err != nil {
				return dst, err
			}
			return bytes.TrimSuffix(dst, []byte("\n")), nil
		}}
	}
	stage.OwnsNewline = false
	stage.Edits = true
	return stage
}

func (c *Call) condition() (*condition.Condition, error) {
	chooser := new(condition.Condition)
	for _, flag := range []*Param{ifFlag, unless, since, until} {
		for _, pattern := range c.All(flag) {
			matcher, err := c.compileRegex(flag, pattern)
			if err != nil {
				return nil, err
			}
			switch flag {
			case ifFlag:
				chooser.If = append(chooser.If, matcher)
			case unless:
				chooser.Unless = append(chooser.Unless, matcher)
			case since:
				chooser.Since = matcher
			case until:
				chooser.Until = matcher
			}
		}
	}
	for _, text := range c.All(inLines) {
		list, err := split.ParseLines(text)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", inLines, err)
		}
		chooser.Lines = append(chooser.Lines, list)
	}
	if c.lines != nil && c.lines.list != nil {
		chooser.Lines = append(chooser.Lines, c.lines.list)
	}
	return chooser, nil
}
