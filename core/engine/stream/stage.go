package stream

// A Stage is a Step with its place in a run.
type Stage struct {
	Step Step
	// Label names the stage in messages, where there are several.
	Label string
	// Edits gives each result the ending of its record.
	Edits bool
	// OwnsNewline says that each result ends in a newline, and so needs no line end.
	OwnsNewline bool
	// Matches, if not nil, is where the step counts its matches. It is summed over
	// the goroutines before a Summary.
	Matches *int64
	// NeedsMatch says that the run has no match if this stage is its last and counts none.
	NeedsMatch bool
	// Watches look at the records that the step gets.
	Watches []Watch
	// Table, if not nil, says that the records are the rows of a table.
	Table *Table
}

// A Builder returns the stages of a run, new ones on each call.
type Builder func() ([]Stage, error)
