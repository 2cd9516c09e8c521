package stream

import (
	"bytes"

	"strbox/core/text/csv"
	"strbox/core/text/vector"
)

// An Ending is what ends a record.
type Ending uint8

// The endings.
const (
	NoEnding Ending = iota
	LF
	CRLF
	CR
	NUL
)

var endingText = [...]string{LF: "\n", CRLF: "\r\n", CR: "\r", NUL: "\x00"}

// A framing is a way to cut text into records.
type framing struct {
	// standard is LF or NUL, and terminator its byte.
	standard   Ending
	terminator byte
	crlf       bool
	// lineEnds has CR and LF if a lone CR ends a line, and is nil otherwise.
	lineEnds *vector.Set
	// rows is nil unless the records are those of CSV. Then a "line" is a row, but in count.
	rows *csv.Dialect
}

func newFraming(options *Options) framing {
	if options.Null {
		return framing{standard: NUL}
	}
	f := framing{standard: LF, terminator: '\n', crlf: !options.Raw || options.LoneCR}
	if options.LoneCR {
		f.lineEnds = new(vector.Set)
		f.lineEnds.Add('\r')
		f.lineEnds.Add('\n')
	}
	return f
}

// withSeparator returns the framing for rows of CSV, or for plain lines if separator is 0.
func (f framing) withSeparator(separator byte) framing {
	f.rows = nil
	if separator != 0 {
		f.rows = &csv.Dialect{Separator: separator, Terminator: f.terminator, LoneCR: f.lineEnds != nil}
	}
	return f
}

// firstLine cuts the first record off text, which has a whole line.
func (f *framing) firstLine(text []byte) (record []byte, ending Ending, rest []byte) {
	if f.rows != nil || f.lineEnds == nil {
		size := bytes.IndexByte(text, f.terminator) + 1
		if f.rows != nil {
			size = f.rows.FirstRow(text)
		}
		record, ending = f.withoutEnding(text[:size])
		return record, ending, text[size:]
	}
	end := f.lineEnds.Index(text)
	switch {
	case text[end] == '\n':
		ending = LF
	case end+1 < len(text) && text[end+1] == '\n':
		ending = CRLF
	default:
		ending = CR
	}
	return text[:end], ending, text[end+len(endingText[ending]):]
}

// withoutEnding takes the last line end, if any, off text.
func (f *framing) withoutEnding(text []byte) ([]byte, Ending) {
	last := len(text) - 1
	switch {
	case last >= 0 && text[last] == '\r' && f.lineEnds != nil:
		return text[:last], CR
	case last < 0 || text[last] != f.terminator:
		return text, NoEnding
	case f.crlf && last > 0 && text[last-1] == '\r':
		return text[:last-1], CRLF
	}
	return text[:last], f.standard
}

func (f *framing) lastEnding(text []byte) Ending {
	_, ending := f.withoutEnding(text)
	return ending
}

// wholeLines returns the size of the part of text that ends with its last line end.
func (f *framing) wholeLines(text []byte) int {
	if f.rows != nil {
		return f.rows.WholeRows(text, new(csv.Progress))
	}
	size := vector.LastIndex(text, f.terminator) + 1
	if f.lineEnds != nil {
		size += vector.LastIndex(text[size:], '\r') + 1
	}
	return size
}

// endsWithinRow reports whether whole lines of CSV end within quotes.
func (f *framing) endsWithinRow(lines []byte) bool {
	return f.rows != nil && f.wholeLines(lines) < len(lines)
}

// count returns the number of line ends in text.
func (f *framing) count(text []byte) int64 {
	count := bytes.Count(text, []byte{f.terminator})
	if f.lineEnds != nil {
		count += bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
	}
	return int64(count)
}

// countSurveyed is count for text whose facts are known.
func (f *framing) countSurveyed(text []byte, facts vector.Facts) int64 {
	if f.lineEnds != nil && facts.CR {
		return f.count(text)
	}
	return int64(facts.Terminators)
}
