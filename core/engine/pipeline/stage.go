package pipeline

import (
	"strbox/core/engine/choose"
	"strbox/core/engine/mistake"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
)

// A Stage is a step with all that stands around it.
type Stage struct {
	step.Step
	// Label names the stage in messages, where there are several.
	Label string
	// Edits gives each result the ending of its record.
	Edits bool
	// OwnsNewline says that each result ends in a newline, and so needs no line end.
	OwnsNewline bool
	// ConvertsEndings says that a line end which the run asks for only takes the place of one that a line has.
	ConvertsEndings bool
	// InPieces says that the one record of a whole input may come as several, whose results an empty Joiner makes one.
	InPieces bool
	// Matches, if not nil, is where the step counts. It is summed over the goroutines before EndInput and Summary.
	Matches *int64
	// NeedsMatch says that the run has no match if this stage is its last and counts none.
	NeedsMatch bool

	// Any of these may be nil.
	Condition *choose.Condition
	Table     *table.Table
	Watches   []mistake.Watch
	Follower  *mistake.Follower
	// IfChanged, if not nil, gives a doubt about a file that an edit has changed, or "".
	IfChanged func() string
}

// A Builder returns the stages of a run, new ones on each call.
type Builder func() ([]Stage, error)

// IsStateless reports whether the results of a record depend on nothing else.
func (s *Stage) IsStateless() bool {
	return !s.Ordered && s.Context == nil && !s.Numbered && !s.NoInput && s.Measure == nil && s.Joiner == nil && !s.tellsInputsApart() && s.Table == nil
}

// tellsInputsApart reports whether the stage starts anew on each input, so that it may give one up and go on.
func (s *Stage) tellsInputsApart() bool {
	return s.EndInput != nil || s.Condition.IsNumbered() || s.Measure != nil && s.Condition != nil
}

// keepsInputsApart reports whether the next stage gets an input of its own for each of this one's.
// A step that selects, splits or joins records makes one input of all.
func (s *Stage) keepsInputsApart() bool {
	return s.Summary == nil && s.Measure == nil && s.Joiner == nil && (s.Edits || s.Map != nil && s.Table == nil)
}

// remembersInputs reports whether the stage keeps anything from one input to the next.
func (s *Stage) remembersInputs() bool {
	return s.Table != nil || s.Summary != nil || s.Flush != nil || s.Measure != nil || s.Joiner != nil || s.NoInput || s.Ordered && s.EndInput == nil
}

// runsAhead reports whether workers can run the stage on blocks out of order. Only the first stage knows where those lie.
func (s *Stage) runsAhead(isFirst bool) bool {
	switch {
	case s.Ordered || s.Context != nil || s.NoInput || s.Measure != nil || s.Condition.IsOrdered():
		return false
	case s.Condition.IsNumbered():
		return isFirst && s.Table == nil
	}
	// The results of a block may end within a row, which only those of the next complete.
	return isFirst || !s.Numbered && (s.Table == nil || !s.Table.CSV || s.Table.Follows)
}

// leavesEdges reports whether workers can run a first stage on the Middle of each block.
func (s *Stage) leavesEdges() bool {
	return s.Context != nil && !s.Ordered && s.Condition == nil && s.Table == nil
}
