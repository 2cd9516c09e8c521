package stream

import "strbox/core/text/block"

// These are the fast paths that a Step may offer. Each must give just what its Func gives.

// Lines is a block of whole lines.
type Lines = block.Lines

// A BlockFunc is a fast path for many whole lines. It appends their results,
// each with the line end of its record, or it declines.
type BlockFunc func(dst []byte, lines Lines) (extended []byte, ok bool)

// A RowsFunc is a fast path for many rows of CSV below the header. It appends their
// results, each with the Terminator, or it declines. It must decline if the last row has
// no line end, or if a row's number of cells is not the Layout's. Below a header, empty rows give no result.
type RowsFunc func(dst []byte, rows Lines) (extended []byte, ok bool)

// A SkimFunc is a fast path for a step that ignores most records. It returns an
// offset in or before the first line that the step would not ignore, or -1.
type SkimFunc func(lines Lines) int

// A SpanFunc is a fast path for a step that treats long runs of lines alike. It returns
// the size in bytes of the first lines, which all pass unchanged or all give no
// result. If that is 0, the first line goes to Func.
type SpanFunc func(lines Lines) (size int, pass bool)
