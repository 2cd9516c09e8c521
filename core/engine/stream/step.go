// Package stream is the engine of all applets. It reads blocks, decodes them,
// cuts them into records, runs steps on those, and writes the results in order.
//
// This file is the contract between an applet and the engine.
package stream

import "errors"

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
// space. They must not keep a record. Block, Rows, Skim and Span are optional
// fast paths, which step_fast.go describes.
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

// TwoPass holds the input, shows all of it to Measure, and then runs a step on it.
type TwoPass struct {
	Measure func(record []byte) error
	// EndInput, if not nil, is called when Measure has seen the last record of an input.
	EndInput func() error
	// Then is a Map or an Each.
	Then Step
}

// Join writes all records as one result, which is streamed and so has no size limit.
type Join struct {
	Separator []byte
	// Keep, if not nil, writes those records that are joined.
	Keep EachFunc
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

// ErrDone is what a step returns when it wants no more records. What it wrote stands.
var ErrDone = errors.New("no more records are wanted")
