// Package condition chooses records by their text and by their place in an input.
package condition

import (
	"bytes"

	"strbox/core/engine/stream"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// A Condition chooses the records for which all its parts hold. It must get all
// records of an input, in order, if it IsOrdered. It serves one goroutine.
type Condition struct {
	If, Unless []*search.Matcher
	Lines      []split.List
	// Since and Until open and close a range. Either may be nil.
	Since, Until *search.Matcher

	// index is that of the next record, from 0.
	index int
	// toggled says that a range is open, or with Until alone, that it is over.
	toggled bool
	// tried and opened say that the range has been sought, and found, in the input.
	tried, opened bool
}

func (c *Condition) hasRange() bool { return c.Since != nil || c.Until != nil }

func (c *Condition) inRange() bool { return c.toggled == (c.Since != nil) }

// IsOrdered reports whether a choice depends on other records.
func (c *Condition) IsOrdered() bool { return len(c.Lines) > 0 || c.hasRange() }

// LookAhead returns how many later records must be known, if there are so many, to choose one.
func (c *Condition) LookAhead() (count int) {
	for _, list := range c.Lines {
		count = max(count, list.FromEnd())
	}
	return count
}

// Reset starts on a new input.
func (c *Condition) Reset() {
	c.index = 0
	c.toggled, c.tried, c.opened = false, false, false
}

// MissedSince reports whether the input has had records, but none that matches Since.
func (c *Condition) MissedSince() bool { return c.Since != nil && c.tried && !c.opened }

// Skip counts a record that is not up for choice, such as a header.
func (c *Condition) Skip() { c.index++ }

// Chooses takes the next record. following is the number of those after it, up to LookAhead.
func (c *Condition) Chooses(record []byte, following int) bool {
	c.index++
	if c.hasRange() && !c.advanceRange(record) {
		return false
	}
	for _, list := range c.Lines {
		if !list.Has(c.index-1, c.index+following) {
			return false
		}
	}
	for _, matcher := range c.If {
		if !matcher.Matches(record) {
			return false
		}
	}
	for _, matcher := range c.Unless {
		if matcher.Matches(record) {
			return false
		}
	}
	return true
}

// advanceRange reports whether a record is in a range, which it may open or close.
func (c *Condition) advanceRange(record []byte) bool {
	wasInside := c.inRange()
	c.tried = true
	if edge := c.nextEdge(); edge != nil && edge.Matches(record) {
		c.toggled, c.opened = !c.toggled, true
		return true
	}
	return wasInside
}

// nextEdge returns what ends the present state of the range, or nil if nothing does.
func (c *Condition) nextEdge() *search.Matcher {
	if c.inRange() {
		return c.Until
	}
	return c.Since
}

// Settled reports whether all further records of the input will get the same choice, and which.
func (c *Condition) Settled() (chosen, settled bool) {
	settled = len(c.If)+len(c.Unless) == 0
	if c.hasRange() {
		if c.nextEdge() != nil {
			settled = false
		} else if !c.inRange() {
			return false, true
		}
	}
	for _, list := range c.Lines {
		if list.FromEnd() > 0 || list.NextChange(c.index) >= 0 {
			settled = false
		} else if !list.Has(c.index, c.index+1) {
			return false, true
		}
	}
	return true, settled
}

// Span is a fast path for Chooses, without LookAhead. It takes the first lines, so many bytes of
// them, which all get the same choice. It takes none unless wanted approves of that choice.
func (c *Condition) Span(lines stream.Lines, wanted func(chosen bool) bool) (size int, chosen bool) {
	if chosen, settled := c.Settled(); settled && wanted(chosen) {
		return len(lines.Text), chosen
	}
	hasPatterns := len(c.If)+len(c.Unless) > 0
	switch {
	case !c.IsOrdered() && len(c.If) > 0 && wanted(false):
		return linesBefore(c.If[0], lines), false
	case !c.IsOrdered() && len(c.If) == 0 && len(c.Unless) == 1 && wanted(true):
		return linesBefore(c.Unless[0], lines), true
	case c.hasRange() && len(c.Lines) == 0 && c.nextEdge() != nil:
		if inside := c.inRange(); wanted(inside) && !(inside && hasPatterns) {
			c.tried = true
			return linesBefore(c.nextEdge(), lines), inside
		}
	case len(c.Lines) == 1 && !c.hasRange():
		if listed := c.Lines[0].Has(c.index, c.index+1); wanted(listed) && !(listed && hasPatterns) {
			// The last line before the change goes to Chooses, so that a run can stop just there.
			return c.skipLines(lines, c.Lines[0].NextChange(c.index)-c.index-1), listed
		}
	}
	return 0, false
}

// linesBefore returns the size of some first lines that have no match.
func linesBefore(matcher *search.Matcher, lines stream.Lines) int {
	return lines.StartOf(matcher.Skim(lines))
}

// skipLines takes up to count lines, and returns their size.
func (c *Condition) skipLines(lines stream.Lines, count int) (size int) {
	const stride = 4 << 10
	for count > 0 && size < len(lines.Text) {
		rest := lines.Text[size:]
		// No more than count lines can end in count bytes.
		from := min(count, stride, len(rest)) - 1
		part := rest[:from+bytes.IndexByte(rest[from:], lines.Terminator)+1]
		taken := bytes.Count(part, []byte{lines.Terminator})
		size += len(part)
		count -= taken
		c.index += taken
	}
	return size
}
