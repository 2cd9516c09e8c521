package command

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"strbox/core/engine/choose"
	"strbox/core/engine/mistake"
	"strbox/core/engine/step"
	"strbox/core/text/split"
)

var errUnfit = errors.New("before the first step cannot confine steps that select, join, count or hold records; " +
	"put it on one step")

// HasCondition reports whether the call has a flag that chooses records.
func (c *Call) HasCondition() bool { return c.Has(conditionFlags...) }

// route lets the stage get only the records which the call's conditions and table leave to it.
func (c *Call) route() (err error) {
	stage := &c.stage
	if c.HasCondition() || c.lines != nil {
		if stage.Condition, err = c.condition(); err != nil {
			return err
		}
		switch flag := c.firstOf(conditionFlags...); {
		case !c.mixesRecords():
			c.keepEndings()
		case c.Applet.Chains != nil:
			return fmt.Errorf("%s %w", flag, errUnfit)
		case c.Options.InPlace:
			return fmt.Errorf("with %s, a call that selects or joins records sees only the chosen ones, "+
				"so the rest of the file would be lost; use --files and a new file", flag)
		default:
			stage.Condition.Other = step.Drop
		}
	}
	if !c.table.IsUsed() || c.sharesTable {
		c.allowPieces()
		return nil
	}
	if c.Options.Whole && !c.followsStep {
		return fmt.Errorf("%s makes one record of all input, "+
			"so there are no rows for --csv, --header or names of fields", whole)
	}
	stage.Table = c.table
	if c.csv && !c.followsCSV {
		stage.Watches = append(stage.Watches, c.table.LooseWatch())
	}
	if c.csv && (!c.followsCSV || c.maySeeShortRows) {
		stage.Watches = append(stage.Watches, c.table.RaggedWatch())
	}
	c.table.Strict, c.table.KeepsLoose = c.csv && c.Options.Strict, c.csv && c.Options.InPlace
	c.table.FirstHeader = c.header
	// In place, a header that the applet has no use for must not be lost.
	if stage.Edits || c.Options.InPlace && !c.ownsCells {
		c.table.Aside = step.Pass
	}
	return nil
}

// allowPieces lets a step that can do so take the exact bytes of a whole input as they are read.
// A limit that the user has set still holds.
func (c *Call) allowPieces() {
	o := c.Options
	isPlain := o.Whole && o.Raw && o.Encoding.IsUTF8() && !o.Strict && !o.InPlace && !c.Has(maxRecord)
	if c.stage.Piece > 0 && isPlain && c.chain == nil && !c.HasStrings && !c.HasCondition() {
		c.stage.InPieces = true
		c.stage.Remembers, c.stage.AnyOrder, c.stage.Joiner = step.AllInputs, true, []byte{}
	}
}

// selects reports whether the call, whose step is built, is one that picks records.
func (c *Call) selects() bool {
	return c.Applet.Gives == Findings && !c.stage.Maps() || c.selectingFlag() != nil
}

// mixesRecords reports whether the results of the call, whose step is built,
// could not stand among records that pass unchanged.
func (c *Call) mixesRecords() bool {
	stage := &c.stage
	// A step that measures first still writes each record in its place.
	gathers := stage.Remembers != step.Nothing && stage.Measure == nil && !stage.Maps()
	return gathers || stage.NoInput || c.selects()
}

func (c *Call) selectingFlag() *Param {
	return c.given(func(p *Param) bool { return p.Selects })
}

// keepEndings makes the stage give each result the ending of its record.
func (c *Call) keepEndings() {
	if format := c.stage.Map; format != nil && c.stage.OwnsNewline && !c.Options.Null {
		c.stage.Step = c.stage.WithMap(func(dst, record []byte) ([]byte, error) {
			dst, err := format(dst, record)
			return bytes.TrimSuffix(dst, []byte("\n")), err
		})
	}
	c.stage.Edits, c.stage.OwnsNewline = true, false
}

func (c *Call) condition() (_ *choose.Condition, err error) {
	condition := &choose.Condition{Chosen: step.Apply, Other: step.Pass}
	for _, flag := range []*Param{ifFlag, unless} {
		for _, pattern := range c.All(flag) {
			matcher, err := c.compileRegex(flag, pattern)
			if err != nil {
				return nil, err
			}
			if flag == unless {
				c.CheckNotEverywhere(flag, pattern)
			}
			condition.AddPattern(matcher, flag == unless)
		}
	}
	if condition.Markers, err = c.markers(); err != nil {
		return nil, err
	}
	for _, text := range c.All(inLines) {
		list, err := split.ParseLines(text)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", inLines, err)
		}
		condition.AddList(list)
	}
	if c.lines == nil {
		return condition, nil
	}
	if c.lines.list != nil {
		condition.AddList(c.lines.list)
	}
	condition.Chosen = step.Drop
	if !c.lines.invert {
		condition.Chosen, condition.Other = step.Pass, step.Drop
	}
	return condition, nil
}

// markers returns nil if the call has none.
func (c *Call) markers() (choose.Markers, error) {
	opening, closing := since, until
	if flag := c.firstOf(after, before); flag != nil {
		if c.Options.Whole && !c.followsStep {
			return nil, fmt.Errorf("%s makes one record of all input, so there are no lines for %s to choose; "+
				"leave one out", whole, flag)
		}
		opening, closing = after, before
	} else if !c.Has(since, until) {
		return nil, nil
	}
	first, firstErr := c.Marker(opening)
	last, lastErr := c.Marker(closing)
	if err := cmp.Or(firstErr, lastErr); err != nil {
		return nil, err
	}
	keepsBlock := c.lines != nil && !c.lines.invert
	c.follow(mistake.Layout{Opening: first, Closing: last, Repeats: opening == since, KeepsBlock: keepsBlock})
	if opening == since {
		return &choose.Ranges{Since: first.Regex(), Until: last.Regex()}, nil
	}
	return &choose.Between{After: first, Before: last.Regex()}, nil
}
