// Package step is the contract between an applet and the engine, and all that an applet needs of it.
//
// The engine reads the input, cuts it into records, hands them to a Step, ends the results, and writes them in order.
package step

import (
	"errors"

	"strbox/core/text/block"
)

// A Step turns records into results. Most have just Map or Each.
//
// Every goroutine builds a Step of its own, so its functions may share scratch space. They must not keep a record.
type Step struct {
	// Map gives one result for each record. Only such a step can have a scope.
	Map MapFunc
	// Each, in place of Map, gives any number of results for each record.
	Each EachFunc
	// Growth, if not 0, is the most by which Map multiplies the size of any part
	// of a record. A result that would be far too large is then refused early.
	Growth int

	// NoInput says that the step takes no records, and only Flush writes.
	NoInput bool
	// Piece, if not 0, says that Map never fails, and gives the same for a record cut at multiples of so many bytes.
	Piece int

	// Choice, if not nil, tells which records Map or Each gets, and what becomes of the others.
	Choice *Choice
	// Rewrite, if not nil, is a fast path for all of the above.
	Rewrite RewriteFunc

	// Context, if not nil, writes the records near those that Each gets. The Choice gives the others the verdict Near.
	Context *Context

	// Remembers says on what a result depends beside its record. MustHoldTogether has what must go with it.
	Remembers Memory
	// AnyOrder lets several cores share the records, though the step remembers: it only counts, numbers or joins them.
	AnyOrder bool
	// Numbered says that the step asks for Output.Line.
	Numbered bool
	// Measure, if not nil, sees every record before Map or Each gets the first. The input is held meanwhile.
	Measure func(record []byte) error
	// Joiner, if not nil, stands between the results, which so become one. That is streamed, and has no size limit.
	Joiner []byte
	// End, if not nil, is called at the end of what the step Remembers, unless there has been an error.
	// For OneInput, it makes the step forget, and a search.ErrNoMarker or ErrBadMarkers fails just that input.
	End EndFunc
	// Flush, if not nil, writes what the step still holds when the job ends, after an error too.
	Flush EndFunc
}

// A Memory is how far back a step looks. Each includes the ones before it.
type Memory uint8

const (
	// Nothing lets the records be shared among the cores in any way.
	Nothing Memory = iota
	// OneInput starts anew on each input. ErrDone then ends only that, and --whole makes a record of each.
	OneInput
	// AllInputs takes the files one after another.
	AllInputs
)

// An Output takes the results of a step, and gives each its line end.
type Output interface {
	Write(result []byte) error
	// WriteMapped adds the result that function gives for a record.
	WriteMapped(function MapFunc, record []byte) error
	// WriteEnded is Write with the line end to keep, which may be "". A step that uses it does so for all its results.
	WriteEnded(result []byte, end string) error
	// LineEnd returns that of the current record, or "", and the last one that has been read,
	// for a line that has none to follow.
	LineEnd() (own, last string)
	// Input returns the name of the file that the current record comes from, or "".
	Input() string
	// Line returns the number of the current record's line in its input, from 1.
	Line() int64
}

// A Context says how many records to write before and after a chosen one.
type Context struct {
	Before, After int
	// Append appends the result for such a record.
	Append func(dst []byte, out Output, record []byte) []byte
	// Gap is the result that stands where records have been left out, and between inputs.
	Gap []byte
}

// A MapFunc appends the one result of a record to dst.
type MapFunc func(dst, record []byte) ([]byte, error)

// An EachFunc writes any number of results for a record. It may return ErrDone.
type EachFunc func(out Output, record []byte) error

// An EndFunc writes results that belong to no single record.
type EndFunc func(out Output) error

// Lines is a block of whole lines, each of which is a record.
type Lines = block.Lines

// A RewriteFunc appends the results of many lines at once,
// each with the line end of its record or with the Joiner, or it declines.
type RewriteFunc func(dst []byte, lines Lines) (extended []byte, ok bool)

var (
	// ErrDone is what a step returns when it wants no more records. What it wrote stands.
	ErrDone = errors.New("no more records are wanted")
	// ErrLongInput is that of a step which holds more than the limit allows.
	ErrLongInput = errors.New("the input must be held whole, and is too long")
)

// Infallible returns the MapFunc for a function that cannot fail.
func Infallible(function func(dst, record []byte) []byte) MapFunc {
	return func(dst, record []byte) ([]byte, error) { return function(dst, record), nil }
}

// Bulk returns the step for a function that leaves line ends and NULs alone and
// never looks across one, so that it can take many lines at once.
func Bulk(function func(dst, text []byte) []byte, growth int) Step {
	rewrite := func(dst []byte, lines Lines) ([]byte, bool) { return function(dst, lines.Text), true }
	return Step{Map: Infallible(function), Rewrite: rewrite, Growth: growth}
}

// Copy is the MapFunc that changes nothing.
func Copy(dst, record []byte) ([]byte, error) { return append(dst, record...), nil }

// TwoPass returns the step that measures all records before it maps the first.
func TwoPass(measure func(record []byte) error, function MapFunc) Step {
	return Step{Remembers: AllInputs, Measure: measure, Map: function}
}
