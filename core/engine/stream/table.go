package stream

import (
	"errors"
	"fmt"
	"iter"
	"sync/atomic"

	"strbox/core/text/csv"
	"strbox/core/text/vector"
)

// A Table tells the engine how each input of a stage is laid out, before the step gets any of it.
type Table struct {
	// CSV says that a record is a row, which may hold line ends.
	CSV bool
	// Follows says that the stage before writes whole rows, with the separator that it reads.
	Follows bool
	// Inspect returns the layout of an input, or nil if it needs more of it.
	Inspect func(Head) (*Layout, error)
	// Adopt prepares the step for a layout. fromTop is false in a worker, which gets only the rows below the top.
	Adopt func(layout *Layout, fromTop bool)
}

// Head is the start of an input.
type Head struct {
	// Rows yields the whole rows for a separator, or the lines for 0.
	Rows func(separator byte) iter.Seq[[]byte]
	// Complete says that there is no more to see.
	Complete bool
	// Separator is that of the stage before, if the table Follows it, and else 0.
	Separator byte
}

// A Layout describes one input. It is shared, and never changes.
type Layout struct {
	// Separator is 0 unless the rows are CSV. FirstSeparator is that of the first input.
	Separator, FirstSeparator byte
	// Declared says that the first line only names the separator.
	Declared bool
	// Top is the number of records before the data: that line, the rows above the header, and the header.
	Top int
	// Header is nil if there is none.
	Header []byte
	// Cells is how many a row of CSV should have.
	Cells int
	// Doubts are the warnings that the top of the input calls for.
	Doubts []Warning
}

// tableState is what a runner knows of the table in its current input.
type tableState struct {
	before *tableState
	// layout is nil until Inspect has told it, and inspected is how much that has seen.
	layout    *Layout
	inspected int
	// separator is that of the latest layout.
	separator byte
	topLeft   int
	// forWorkers is the layout once the top is done.
	forWorkers atomic.Pointer[Layout]
	progress   csv.Progress
}

func (r *runner) inspect(head Head) error {
	if r.Table.Follows {
		head.Separator = r.table.before.separator
	}
	layout, err := r.Table.Inspect(head)
	if layout != nil {
		for _, doubt := range layout.Doubts {
			r.out.Warn(doubt)
		}
		r.adopt(layout, true)
		r.table.topLeft = layout.Top
		r.publishLayout()
	}
	return err
}

func (r *runner) adopt(layout *Layout, fromTop bool) {
	r.table.layout = layout
	r.table.separator = layout.Separator
	r.rows = r.withSeparator(layout.Separator).rows
	r.Table.Adopt(layout, fromTop)
}

func (r *runner) publishLayout() {
	if r.table.topLeft == 0 {
		r.table.forWorkers.Store(r.table.layout)
	}
}

func (r *runner) forgetLayout() {
	r.table.layout = nil
	r.table.inspected = 0
	r.table.topLeft = 0
	r.table.forWorkers.Store(nil)
	r.table.progress = csv.Progress{}
	r.rows = nil
}

// follow gives a worker's runner the layout of the Run's own, and reports whether that is ready.
func (r *runner) follow(own *runner) bool {
	if r.Table == nil {
		return true
	}
	layout := own.table.forWorkers.Load()
	if layout != nil && layout != r.table.layout {
		r.adopt(layout, false)
	}
	return layout != nil
}

// cutRows returns the size of the whole rows of text, which is 0 until the
// layout is known. After 0, the next text must start with this one.
func (r *runner) cutRows(text []byte, atEnd bool) (int, error) {
	const alwaysInspected = 1 << 20
	if r.table.layout == nil {
		complete := atEnd || !r.out.limit.Allows(len(text))
		// To look at a long start again after every read would take quadratic time.
		if !complete && len(text) > alwaysInspected && len(text) < 2*r.table.inspected {
			return 0, nil
		}
		r.table.inspected = len(text)
		rows := func(separator byte) iter.Seq[[]byte] { return rowsOf(text, r.withSeparator(separator), complete) }
		if err := r.inspect(Head{Rows: rows, Complete: complete}); err != nil || r.table.layout == nil {
			return 0, err
		}
	}
	if r.rows == nil {
		return r.wholeLines(text), nil
	}
	return r.rows.WholeRows(text, &r.table.progress), nil
}

func rowsOf(text []byte, f framing, complete bool) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		size := f.wholeLines(text)
		for rest := text[:size]; len(rest) > 0; {
			var row []byte
			row, _, rest = f.firstLine(rest)
			if !yield(row) {
				return
			}
		}
		if complete && size < len(text) {
			yield(text[size:])
		}
	}
}

// pushRows is push for a table.
func (r *runner) pushRows(text []byte, atEnd bool) error {
	if len(r.partial) > 0 {
		r.partial = append(r.out.limit.Grow(r.partial, len(text)), text...)
		text = r.partial
	}
	size, err := r.cutRows(text, atEnd)
	if err != nil {
		r.stopped = r.locate(err, "")
		return r.stopped
	}
	if err := r.takeLines(text[:size]); err != nil {
		return err
	}
	if size > 0 || len(r.partial) == 0 {
		r.partial = append(r.partial[:0], text[size:]...)
	}
	if r.table.layout != nil && !r.out.limit.Allows(len(r.partial)-len("\r")) {
		return r.stop(r.tooLong(r.partial))
	}
	return nil
}

// takeTop is takeSurveyed for the rows down to the header, which only some watchers see.
func (r *runner) takeTop(text []byte) error {
	rest := text
	for ; r.table.topLeft > 0 && len(rest) > 0; r.table.topLeft-- {
		row, _, after := r.firstLine(rest)
		r.watchTop(row)
		top := rest[:len(rest)-len(after)]
		if err := r.transform(top, vector.Survey(top, r.terminator)); err != nil {
			return err
		}
		rest = after
	}
	r.publishLayout()
	if len(rest) == 0 {
		return nil
	}
	return r.takeLines(rest)
}

var errUnclosedQuote = errors.New("a quote opens here and is never closed")

// checkQuotes fails on a row with a quote that is never closed, and then makes the line of that the current one.
func (r *runner) checkQuotes(row []byte) error {
	if r.rows == nil {
		return nil
	}
	at := csv.IndexUnclosed(row, r.rows.Separator)
	if at < 0 {
		return nil
	}
	if r.noun != "string" {
		r.seen += r.count(row[:at])
	}
	return errUnclosedQuote
}

// tooLong returns the error for the start of a record that is over the limit.
func (r *runner) tooLong(start []byte) error {
	if r.checkQuotes(start) != nil {
		return fmt.Errorf("a quote opens here and is not closed, so %w", errLongRecord)
	}
	return errLongRecord
}
