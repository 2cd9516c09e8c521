// Package record says where records end, and holds blocks of them.
package record

import (
	"bytes"
	"errors"

	"strbox/core/text/csv"
	"strbox/core/text/vector"
)

// ErrTooLong means that a record is over the size limit.
var ErrTooLong = errors.New("the record is too long")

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

// Text returns the bytes of the ending.
func (e Ending) Text() string { return [...]string{LF: "\n", CRLF: "\r\n", CR: "\r", NUL: "\x00"}[e] }

// EndingOf returns the Ending that has some Text.
func EndingOf(text string) Ending {
	ending := NUL
	for ending != NoEnding && ending.Text() != text {
		ending--
	}
	return ending
}

// A Framing is a way to cut text into records.
type Framing struct {
	// Standard is LF or NUL, and Terminator its byte.
	Standard   Ending
	Terminator byte
	// KnowsCRLF says that a CR before LF is part of the ending, and LoneCR that one alone is an ending too.
	KnowsCRLF, LoneCR bool
	// Separator is that of CSV, or 0. With one, a record is a row, which may hold line ends.
	Separator byte
}

// NewFraming returns the Framing of lines, or with null of texts that end in NUL. raw makes the CR of CRLF text.
func NewFraming(null, loneCR, raw bool) Framing {
	if null {
		return Framing{Standard: NUL}
	}
	return Framing{Standard: LF, Terminator: '\n', KnowsCRLF: !raw || loneCR, LoneCR: loneCR}
}

// WithSeparator returns the Framing for rows of CSV, or for 0 that for lines.
func (f Framing) WithSeparator(separator byte) Framing {
	f.Separator = separator
	return f
}

// Dialect returns the rules for rows of CSV.
func (f Framing) Dialect() csv.Dialect {
	return csv.Dialect{Separator: f.Separator, Terminator: f.Terminator, KnowsCRLF: f.KnowsCRLF, LoneCR: f.LoneCR}
}

// First returns the size of the first record of text, with its ending, which it has.
func (f Framing) First(text []byte) int {
	switch {
	case f.Separator != 0:
		return f.Dialect().FirstRow(text)
	case !f.LoneCR:
		return bytes.IndexByte(text, f.Terminator) + 1
	}
	end := bytes.IndexAny(text, "\r\n")
	if bytes.HasPrefix(text[end:], []byte("\r\n")) {
		end++
	}
	return end + 1
}

// Whole returns the size of the part of text that ends with its last whole record.
func (f Framing) Whole(text []byte) int {
	if f.Separator != 0 {
		return f.Dialect().WholeRows(text, new(csv.Progress))
	}
	size := vector.LastIndex(text, f.Terminator) + 1
	if f.LoneCR {
		size += vector.LastIndex(text[size:], '\r') + 1
	}
	return size
}

// CutLines is Whole for lines, of which none ends before offset scanned. It has the form of an input.Cutter.
func (f Framing) CutLines(text []byte, scanned int, _ bool) (int, error) {
	if size := f.Whole(text[scanned:]); size > 0 {
		return scanned + size, nil
	}
	return 0, nil
}

// WithoutEnding takes the last line end, if any, off text.
func (f Framing) WithoutEnding(text []byte) ([]byte, Ending) {
	last := len(text) - 1
	switch {
	case last >= 0 && text[last] == '\r' && f.LoneCR:
		return text[:last], CR
	case last < 0 || text[last] != f.Terminator:
		return text, NoEnding
	case f.KnowsCRLF && last > 0 && text[last-1] == '\r':
		return text[:last-1], CRLF
	}
	return text[:last], f.Standard
}

// Split returns the records of a text, of which the last need not be ended. An empty text is one.
func (f Framing) Split(text []byte) (records [][]byte) {
	for whole := f.Whole(text); whole > 0; {
		size := f.First(text)
		record, _ := f.WithoutEnding(text[:size])
		records, text, whole = append(records, record), text[size:], whole-size
	}
	if len(text) > 0 || records == nil {
		records = append(records, text)
	}
	return records
}

// LastEnding returns the line end with which text ends.
func (f Framing) LastEnding(text []byte) Ending {
	_, ending := f.WithoutEnding(text)
	return ending
}

// CountLines returns the number of line ends in text.
func (f Framing) CountLines(text []byte) int {
	count := vector.Count(text, f.Terminator)
	if f.LoneCR {
		count += bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
	}
	return count
}
