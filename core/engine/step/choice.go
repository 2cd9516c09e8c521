package step

import (
	"strbox/core/text/block"
	"strbox/core/text/search"
)

// A Verdict is what happens to a record.
type Verdict uint8

// The verdicts. A record is left out, or is its own result, or goes to the step's Map or Each, or to its Context.
const (
	Drop Verdict = iota
	Pass
	Apply
	Near
)

// A Choice parts the records into the Chosen and the Other ones.
type Choice struct {
	Chooser
	// Invert chooses those that the Chooser does not.
	Invert        bool
	Chosen, Other Verdict
	// Count, if not nil, grows by the number of chosen records.
	Count *int64
}

// A Chooser tells which records are of some kind.
type Chooser struct {
	// Test is the simple way. If it is nil, the Choice is only a hint:
	// the step gives the Other records their verdict by itself.
	Test func(record []byte) (bool, error)
	// Pick, if not nil, is Test for one or more of the first lines. It gets empty picks.
	Pick func(lines Lines, picks *block.Picks)
}

// Matching returns the Chooser of the records that have a match.
func Matching(matcher *search.Matcher) Chooser {
	return Chooser{func(record []byte) (bool, error) { return matcher.Matches(record), nil }, matcher.PickLines}
}

// Skimming returns the Chooser for a test.
// skim, if not nil, gives an offset in or before the first line that passes, or -1.
func Skimming(skim func(text []byte) int, test func(record []byte) bool) (chooser Chooser) {
	if test != nil {
		chooser.Test = func(record []byte) (bool, error) { return test(record), nil }
	}
	if skim != nil {
		first := func(lines Lines) block.Run {
			return lines.First(func(rest Lines) int { return skim(rest.Text) }, test)
		}
		chooser.Pick = func(lines Lines, picks *block.Picks) { picks.Scan(lines, first) }
	}
	return chooser
}

// Hint returns the Choice that spares a step the lines which pick passes over. It would give those the verdict other.
func Hint(pick func(lines Lines, picks *block.Picks), other Verdict) *Choice {
	return &Choice{Chooser: Chooser{Pick: pick}, Chosen: Apply, Other: other}
}

// Decide returns the verdict on one record, and counts it. A nil Choice applies the step to all.
func (c *Choice) Decide(record []byte) (Verdict, error) {
	if c == nil || c.Test == nil {
		return Apply, nil
	}
	passes, err := c.Test(record)
	if err != nil || passes == c.Invert {
		return c.Other, err
	}
	if c.Count != nil {
		*c.Count++
	}
	return c.Chosen, nil
}
