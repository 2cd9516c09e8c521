// Package stream is the engine of all applets. It reads blocks, decodes them,
// cuts them into records, runs steps on those, and writes the results in order.
//
// This file is the contract between an applet and the engine.
package stream

import (
	"errors"

	"strbox/core/text/block"
)

// A Step turns records into results. It is one of six kinds:
//
//	Map       one result for each record
//	Each      any number of results for each record
//	Ordered   the same, with a memory of earlier records
//	TwoPass   a Map or an Each, after a look at all records
//	Join      all records as one result
//	Generate  results without any input
//
// Every goroutine builds a Step of its own, so its functions may share scratch
// space. They must not keep a record. A fast path is optional, and must give
// just what Func gives.
type Step interface{ plan() plan }

// Map gives one result for each record.
type Map struct {
	Func  MapFunc
	Block BlockFunc
	Rows  RowsFunc
	Span  SpanFunc
	// Growth, if not 0, is the most by which Func multiplies the size of any part
	// of a record. A result that would be far too large is then refused early.
	Growth int
}

// TwoPass holds the input, shows all of it to Measure, and then runs a step on it.
type TwoPass struct {
	Measure func(record []byte) error
	// EndInput, if not nil, is called when Measure has seen the last record of an input.
	EndInput func() error
	// Then is a Map or an Each.
	Then Step
}

// Each gives any number of results for each record, whatever came before it.
type Each struct {
	Func  EachFunc
	Block BlockFunc
	Rows  RowsFunc
	Skim  SkimFunc
	Span  SpanFunc
	// Summary, if not nil, is called when all input has been read without an error.
	Summary EndFunc
}

// Ordered is Each for a step that must see all records itself, in order. It runs on one core.
type Ordered struct {
	Func    EachFunc
	Skim    SkimFunc
	Span    SpanFunc
	Summary EndFunc
	// EndInput, if not nil, is called after each input, and makes the step forget it.
	// ErrDone then ends only the current input, and Options.Whole makes a record of each.
	EndInput EndFunc
	// Flush, if not nil, writes what the step still holds at the end, after an error too.
	Flush EndFunc
}

// Join writes all records as one result, which is streamed and so has no size limit.
type Join struct {
	Separator []byte
	// Keep, if not nil, tells which records are joined.
	Keep func(record []byte) bool
	// Block puts the Separator in place of each line end.
	Block BlockFunc
}

// Generate writes its results without reading any input. Func is nil if there are none.
type Generate struct{ Func EndFunc }

// A MapFunc appends the one result of a record to dst.
type MapFunc func(dst, record []byte) ([]byte, error)

// An EachFunc writes any number of results for a record. It may return ErrDone.
type EachFunc func(out *Output, record []byte) error

// An EndFunc writes results that belong to no single record.
type EndFunc func(out *Output) error

// A BlockFunc is a fast path for many whole lines. It appends their results,
// each with the line end of its record, or it declines.
type BlockFunc func(dst []byte, lines Lines) (extended []byte, ok bool)

// A RowsFunc is a fast path for many rows of CSV below the header. It appends their
// results, each with the Terminator, or it declines. It must if the last row has not ended,
// or if one has not the Cells of the Layout. Where there is a header, empty rows give no result.
type RowsFunc func(dst []byte, rows Lines) (extended []byte, ok bool)

// A SkimFunc is a fast path for a step that ignores most records. It returns an
// offset in or before the first line that the step would not ignore, or -1.
type SkimFunc func(lines Lines) int

// A SpanFunc is a fast path for a step that treats long runs of lines alike. It takes
// the first lines, so many bytes of them, which either pass unchanged or give
// no result. If it takes none, the first line goes to Func.
type SpanFunc func(lines Lines) (size int, pass bool)

// ErrDone is what a step returns when it wants no more records. What it wrote stands.
var ErrDone = errors.New("no more records are wanted")

// Lines is a block of whole lines.
type Lines = block.Lines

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
