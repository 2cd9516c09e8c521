package csv

import (
	"bytes"

	"strbox/core/text/vector"
)

// AppendQuoted appends text as a cell in quotes.
func AppendQuoted(dst, text []byte) []byte {
	dst = append(dst, '"')
	for {
		before, after, found := bytes.Cut(text, []byte(`"`))
		dst = append(append(dst, before...), '"')
		if !found {
			return dst
		}
		dst = append(dst, '"')
		text = after
	}
}

// A Quoter writes cells, in quotes only where they have to be.
type Quoter struct {
	// special has the bytes that call for quotes, and longSeparator is one of several bytes.
	special       vector.Set
	longSeparator []byte
}

// NewQuoter returns the Quoter for rows with a separator and a terminator.
func NewQuoter(separator []byte, terminator byte) *Quoter {
	q := new(Quoter)
	for _, b := range []byte{'"', '\r', '\n', terminator} {
		q.special.Add(b)
	}
	if len(separator) == 1 {
		q.special.Add(separator[0])
	} else if len(separator) > 1 {
		q.longSeparator = separator
	}
	return q
}

// Append appends text as a cell.
func (q *Quoter) Append(dst, text []byte) []byte {
	if q.special.Index(text) >= 0 || q.longSeparator != nil && bytes.Contains(text, q.longSeparator) {
		return AppendQuoted(dst, text)
	}
	return vector.Append(dst, text)
}

// AppendEdited appends the cell that has text in place of that of an old one.
// It is quoted if that was, or if it now has to be.
func (q *Quoter) AppendEdited(dst, oldCell, text []byte) []byte {
	if isQuoted(oldCell) || isQuoted(text) {
		return AppendQuoted(dst, text)
	}
	for rest := text; ; {
		at := q.special.Index(rest)
		if at < 0 {
			return vector.Append(dst, text)
		}
		// The quote of 5" nail needed no quotes around it before, and needs none now.
		// So it is with a comma in the only column.
		if rest[at] != '"' && rest[at] != ',' || bytes.IndexByte(oldCell, rest[at]) < 0 {
			return AppendQuoted(dst, text)
		}
		rest = rest[at+1:]
	}
}
