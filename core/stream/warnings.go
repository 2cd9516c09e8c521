package stream

import (
	"bytes"
	"errors"
	"sync/atomic"

	"strbox/core/chars"
	"strbox/core/vector"
)

// Warnings hands the warnings of a run to Emit, each kind once.
type Warnings struct {
	Emit func(message string)

	notUTF8, loneCR atomic.Bool
}

var (
	errNotUTF8   = errors.New("bytes that are not UTF-8; name the encoding with --encoding, or take the bytes as they are with --raw")
	errLikeUTF16 = errors.New("this looks like UTF-16 without a byte order mark; use --encoding utf-16le or utf-16be, or take the bytes as they are with --raw")
)

// checksUTF8 reports whether bytes that are not UTF-8 still call for a word.
func (r *Run) checksUTF8() bool {
	return r.options.Strict || r.options.Warnings != nil && !r.options.Warnings.notUTF8.Load()
}

func (r *Run) isClean(block []byte, facts vector.Facts) bool {
	return !facts.NonASCII || !r.checksUTF8() || chars.IsValid(block)
}

// complain warns of a problem with the encoding so many lines ahead, or stops the run if it is strict.
func (r *Run) complain(problem error, linesAhead int64) error {
	first := r.stages[0]
	first.seen += linesAhead
	err := &Error{Place: first.place(), Err: problem}
	if first.seen -= linesAhead; r.options.Strict {
		return first.stop(err)
	}
	if warnings := r.options.Warnings; !warnings.notUTF8.Swap(true) {
		warnings.Emit(err.Error())
	}
	return nil
}

// warnOfLoneCR looks at the first line of an input, which has no line end.
func (r *Run) warnOfLoneCR(line []byte) {
	first, warnings := r.stages[0], r.options.Warnings
	if warnings == nil || first.seen > 0 || r.options.Whole || !first.crlf || first.lineEnds != nil {
		return
	}
	if at := bytes.IndexByte(line, '\r'); at >= 0 && at < len(line)-1 && !warnings.loneCR.Swap(true) {
		warnings.Emit(joinPlaces(first.source, "the input has CR but no LF, and so is one line; use --cr if CR ends its lines"))
	}
}
