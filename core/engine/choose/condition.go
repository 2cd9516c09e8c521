package choose

import (
	"math"
	"slices"

	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/text/block"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// A Condition chooses the records for which all its parts hold. It serves one goroutine.
type Condition struct {
	// Markers may be nil.
	Markers Markers
	// Chosen and Other are the verdicts on the records.
	Chosen, Other step.Verdict

	patterns []*Splitter
	lists    []split.List
	// edges has those of each list. Until an input has ended, its end is taken to be far off.
	edges []split.Edges
	// fromEnd is how far any list counts back from the end.
	fromEnd int
}

const farOff = math.MaxInt / 2

// AddPattern makes the Condition choose only records with a match, or with invert, without one.
func (c *Condition) AddPattern(matcher *search.Matcher, invert bool) {
	choice := &step.Choice{Chooser: step.Matching(matcher), Invert: invert, Chosen: step.Apply}
	c.patterns = append(c.patterns, &Splitter{Choice: choice})
}

// AddList makes the Condition choose only records whose numbers are listed.
func (c *Condition) AddList(list split.List) {
	c.lists, c.fromEnd = append(c.lists, list), max(c.fromEnd, list.FromEnd())
	c.edges = append(c.edges, list.Edges(farOff))
}

// IsNumbered reports whether a choice depends on the place of a record in its input.
func (c *Condition) IsNumbered() bool { return c != nil && (len(c.lists) > 0 || c.Markers != nil) }

// IsOrdered reports whether the Condition must get all records of an input itself, in order.
func (c *Condition) IsOrdered() bool { return c != nil && (c.Markers != nil || c.LookAhead() > 0) }

// LookAhead returns how many records must be known to follow one, unless SetCount has been called, to choose it.
func (c *Condition) LookAhead() int {
	if c == nil {
		return 0
	}
	return c.fromEnd
}

// NeedsOnlyLast returns how many last records of an input will do, since all before them are dropped, or else 0.
func (c *Condition) NeedsOnlyLast() int {
	countsFromStart := func(list split.List) bool { return !list.IsAllFromEnd() }
	if c == nil || c.Other != step.Drop || c.Markers != nil || slices.ContainsFunc(c.lists, countsFromStart) {
		return 0
	}
	return c.fromEnd
}

// SetCount tells how many records the input has.
func (c *Condition) SetCount(count int) {
	for i, list := range c.lists {
		if list.FromEnd() > 0 {
			c.edges[i] = list.Edges(count)
		}
	}
}

// EndInput gets ready for another input. It returns a search.ErrNoMarker if this one has lacked its marker.
func (c *Condition) EndInput() error {
	c.SetCount(farOff)
	if c.Markers == nil {
		return nil
	}
	return c.Markers.end()
}

// Verdict returns that on the records that are chosen, or on the others.
func (c *Condition) Verdict(chosen bool) step.Verdict {
	if chosen {
		return c.Chosen
	}
	return c.Other
}

// listed reports whether all lists name the record with an index, and the next index at which that may change.
func (c *Condition) listed(index int) (listed bool, change int) {
	listed, change = true, math.MaxInt
	for _, edges := range c.edges {
		named, next := edges.At(index)
		if !named && next == math.MaxInt {
			return false, next
		}
		listed, change = listed && named, min(change, next)
	}
	return listed, change
}

// Chooses takes the next record, which has an index from 0. It is the simple version of Split.
func (c *Condition) Chooses(record []byte, index int) bool {
	chosen := c.Markers == nil || c.Markers.chooses(record)
	if listed, _ := c.listed(index); !listed {
		return false
	}
	for _, pattern := range c.patterns {
		if chosen {
			verdict, _ := pattern.Decide(record) // a matcher has no errors
			chosen = verdict == step.Apply
		}
	}
	return chosen
}

// IsOver reports whether every record from an index on will be dropped.
func (c *Condition) IsOver(index int) bool {
	if c == nil || c.Chosen != step.Drop && c.Other != step.Drop || c.LookAhead() > 0 {
		return false
	}
	if block, ok := c.Markers.(*Between); ok && !block.inside() && !block.closed {
		return false // its marker must still be found
	}
	listed, change := c.listed(index)
	listsSettled, markersSettled := change == math.MaxInt, c.Markers == nil || c.Markers.isSettled()
	if listsSettled && !listed || markersSettled && c.Markers != nil && !c.Markers.inside() {
		return c.Other == step.Drop
	}
	return listsSettled && markersSettled && len(c.patterns) == 0 && c.Chosen == step.Drop
}

// Split visits the lines of the next block. With mayStop, it returns step.ErrDone as soon as the Condition IsOver.
func (c *Condition) Split(b *record.Block, mayStop bool, visit Visitor) error {
	for rest, index := b.Lines, b.Index; len(rest.Text) > 0; {
		listed, change := c.listed(index)
		if mayStop && c.IsOver(index) {
			change = index + 1 // an input is never given up before its first line
		}
		size, count := len(rest.Text), b.Index+b.Span-index
		if change-index < count {
			size, count = rest.Skip(change - index)
		}
		for lines := rest.Slice(0, size); len(lines.Text) > 0; {
			size, inside := len(lines.Text), true
			if c.Markers != nil {
				size, inside = c.Markers.next(lines)
			}
			if err := c.narrow(lines.Slice(0, size), listed && inside, c.patterns, visit); err != nil {
				return err
			}
			if lines = lines.From(size); mayStop && len(lines.Text) > 0 && c.IsOver(index) {
				return step.ErrDone
			}
		}
		if rest, index = rest.From(size), index+count; mayStop && c.IsOver(index) {
			return step.ErrDone
		}
	}
	return nil
}

// narrow visits lines as chosen if they are so far, and all patterns agree.
func (c *Condition) narrow(lines block.Lines, chosen bool, patterns []*Splitter, visit Visitor) error {
	switch {
	case !chosen || len(patterns) == 0:
		return visit(lines, chosen)
	case len(patterns) == 1:
		return patterns[0].Split(lines, visit)
	}
	return patterns[0].Split(lines, func(lines block.Lines, chosen bool) error {
		return c.narrow(lines, chosen, patterns[1:], visit)
	})
}

// Copy returns a Condition that goes through the input on its own, or nil if this one must be told where that ends.
func (c *Condition) Copy() *Condition {
	copied := *c
	switch markers := c.Markers.(type) {
	case *Between:
		return nil
	case *Ranges:
		ranges := *markers
		copied.Markers = &ranges
	}
	return &copied
}
