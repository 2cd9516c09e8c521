// Package stream is the engine of all applets. It reads blocks, decodes them,
// cuts them into records, runs steps on those, and writes the results in order.
package stream

import (
	"errors"

	"strbox/core/text/limit"
)

// A MapFunc appends the one result of a record to dst.
type MapFunc func(dst, record []byte) ([]byte, error)

// An EachFunc writes any number of results for a record.
type EachFunc func(out *Output, record []byte) error

// ErrDone is what a step returns when it wants no more records. What it wrote stands.
var ErrDone = errors.New("no more records are wanted")

// A Step turns records into results. It has either Map or Each. Every goroutine
// gets a Step of its own, so the functions may share scratch space; they must
// not keep a record.
type Step struct {
	// Label names the step in errors, where there are several.
	Label string
	Map   MapFunc
	Each  EachFunc
	// Preview, if not nil, sees all records before Map gets the first.
	Preview func(record []byte) error
	// Finish, if not nil, writes what is left when the input has ended.
	Finish func(out *Output) error

	// Block is a fast path for many whole lines. It appends what Map or Each
	// would give, with the line ends as they are or the Separator in their place,
	// or declines.
	Block func(dst []byte, lines Lines) (extended []byte, ok bool)
	// Skim is a fast path for steps that drop most records. It returns an offset
	// in or before the first line for which Each would do anything, or -1.
	Skim func(lines []byte) int

	// Growth, if not 0, is the most by which Map multiplies the size of a record,
	// and says that the parts of a record grow as the whole does.
	Growth int

	// Found, if not nil, counts matches. It is summed over the goroutines before
	// Finish, and the run has no match if the last step's sum is 0.
	Found *int64
	// Separator, if not nil, joins all results into one, which has no size limit.
	Separator []byte

	// Watches look at the records that the step gets.
	Watches []Watch

	// Edits gives each result the ending of its record.
	Edits bool
	// OwnsNewline says that each result ends in a newline, and so needs no line end.
	OwnsNewline bool
	// Ordered says that the step must see all records itself, in order.
	Ordered bool
	// Summarizes skips Finish after an error, since it would speak of the whole input.
	Summarizes bool
	// NoInput says that the step works in Finish alone, so that no input is read.
	NoInput bool
}

// Lines is a block of whole lines.
type Lines struct {
	Text []byte
	// Terminator is the last byte of every line.
	Terminator byte
	// CRLF says that some lines may end in CR and LF.
	CRLF bool
}

// Room returns how much a Block function should write at most, before it
// declines. The simple path can hand its results on in parts.
func (l Lines) Room() limit.Bytes { return limit.Bytes(3*len(l.Text) + 4<<10) }

// Infallible returns the MapFunc for a function that cannot fail.
func Infallible(function func(dst, record []byte) []byte) MapFunc {
	return func(dst, record []byte) ([]byte, error) { return function(dst, record), nil }
}

// Bulk returns the step for a function that leaves line ends and NULs alone and
// never looks across one, so that it can take many lines at once.
func Bulk(function func(dst, text []byte) []byte, growth int) Step {
	return Step{
		Growth: growth,
		Map:    Infallible(function),
		Block:  func(dst []byte, lines Lines) ([]byte, bool) { return function(dst, lines.Text), true },
	}
}

// Where returns an EachFunc that writes only the results that keep approves.
func (function MapFunc) Where(keep func(record, result []byte) bool) EachFunc {
	return func(out *Output, record []byte) error {
		text, err := function(out.text, record)
		if err != nil || !keep(record, text[len(out.text):]) {
			return err
		}
		return out.take(text)
	}
}
