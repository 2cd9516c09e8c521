package pipeline

import (
	"strbox/core/engine/choose"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
)

// A Stage is a step with all that stands around it. Text goes through it one way: it is cut into blocks,
// held if need be, parted into plain lines and odd records, shown to the watcher, and run.
type Stage struct {
	step.Step
	// Label names the stage in messages, where there are several.
	Label string
	// Edits gives each result the ending of its record.
	Edits bool
	// OwnsNewline says that each result ends in a newline or a NUL of its own, and so needs no line end.
	OwnsNewline bool
	// ConvertsEndings says that a line end which the run asks for only takes the place of one that a line has.
	ConvertsEndings bool
	// InPieces says that the one record of a whole input may come as several, whose results an empty Joiner makes one.
	InPieces bool
	// Matches, if not nil, is where the step counts. It is summed over the goroutines before End.
	Matches *int64
	// NeedsMatch says that the run has no match if this stage is its last and counts none.
	NeedsMatch bool

	// Condition and Table may be nil.
	Condition *choose.Condition
	Table     *table.Table
	Checks

	// members is nil unless the stage is a Group.
	members []*Stage
	// state is empty until a Pipeline takes a copy of the Stage.
	state
}

// A Builder returns the stages of a job, new ones on each call.
type Builder func() ([]Stage, error)

// Memory adds to that of the step what the engine remembers for it.
func (s *Stage) Memory() step.Memory {
	switch {
	case s.Table != nil: // only the first header is written
		return step.AllInputs
	case s.Context != nil, s.Condition.IsNumbered():
		return max(s.Remembers, step.OneInput)
	}
	return s.Remembers
}

// Restarts reports whether the step or its condition starts anew on each input, and so may give one up and go on.
func (s *Stage) Restarts() bool {
	isReplayed := s.Measure != nil && s.Condition != nil
	return s.Remembers == step.OneInput || s.Condition.IsNumbered() || isReplayed
}

// holdsResults reports whether results wait for later records.
func (s *Stage) holdsResults() bool { return s.Measure != nil || s.Joiner != nil }

// keepsBounds reports whether the next stage learns where each input ends.
// A step that selects, splits or joins records makes one input of all.
func (s *Stage) keepsBounds() bool {
	isLineForLine := s.Edits || s.Map != nil && s.Table == nil
	return isLineForLine && !s.holdsResults()
}

// needsOrder reports whether the step must get all records itself, and so runs on one core.
func (s *Stage) needsOrder() bool { return s.Remembers != step.Nothing && !s.AnyOrder }

// runsAhead reports whether workers can run the stage on blocks out of order. Only the first knows where those lie.
func (s *Stage) runsAhead(isFirst bool) bool {
	switch {
	case s.needsOrder(), s.Condition.IsOrdered(), s.Context != nil, s.NoInput:
		return false
	case s.Condition.IsNumbered():
		return isFirst && s.Table == nil
	}
	// The results of a block may end within a row, which only those of the next complete.
	cutsRows := s.Table != nil && s.Table.CSV && !s.Table.Follows
	return isFirst || !s.Numbered && !cutsRows
}

// leavesEdges reports whether workers can run a first stage on the Middle of each block.
func (s *Stage) leavesEdges() bool {
	return s.Context != nil && !s.needsOrder() && s.Condition == nil && s.Table == nil
}
