package csv

import (
	"bytes"
	"iter"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// CellEnd returns the size of the cell that starts text. It is the simple version of SeparatorOffsets.
func CellEnd(text []byte, separator byte) int {
	if separator == NoSeparator {
		return len(text)
	}
	start := 0
	if isQuoted(text) {
		if start = closingQuote(text); start < 0 {
			return len(text)
		}
	}
	if at := bytes.IndexByte(text[start:], separator); at >= 0 {
		return start + at
	}
	return len(text)
}

// SeparatorOffsets yields the offset of each separator outside quotes, in a row from the start of a cell on.
func SeparatorOffsets(row []byte, separator byte) iter.Seq[int] {
	return func(yield func(int) bool) {
		var state quoting
		for at := 0; at < len(row) && separator != NoSeparator; at += vector.MarksWidth {
			marks := vector.Mark(row[at:], separator)
			for marks &^= state.next(vector.Mark(row[at:], '"'), marks); marks != 0; marks &= marks - 1 {
				if !yield(at + marks.First()) {
					return
				}
			}
		}
	}
}

// Cells yields the cells of a row, with their quotes.
func Cells(row []byte, separator byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for end := CellEnd(row, separator); yield(row[:end]) && end < len(row); end = CellEnd(row, separator) {
			row = row[end+1:]
		}
	}
}

// IsLoose reports whether a cell has text after its closing quote.
func IsLoose(cell []byte) bool {
	if !isQuoted(cell) {
		return false
	}
	closing := closingQuote(cell)
	return 0 < closing && closing < len(cell)-1
}

// FirstLoose returns the first cell of a row that IsLoose, or nil.
func FirstLoose(row []byte, separator byte) []byte {
	if bytes.IndexByte(row, '"') < 0 {
		return nil
	}
	for cell := range Cells(row, separator) {
		if IsLoose(cell) {
			return cell
		}
	}
	return nil
}

// CountCells returns the number of cells in a row.
func CountCells(row []byte, separator byte) int {
	count := 1
	for range SeparatorOffsets(row, separator) {
		count++
	}
	return count
}

func isQuoted(cell []byte) bool { return len(cell) > 0 && cell[0] == '"' }

// closingQuote returns the offset of the quote that closes the one at the start of text, or -1.
func closingQuote(text []byte) int {
	for at := 1; ; at += 2 {
		skipped := bytes.IndexByte(text[at:], '"')
		if skipped < 0 {
			return -1
		}
		at += skipped
		if !isQuoted(text[at+1:]) {
			return at
		}
	}
}

// IsUnclosed reports whether text starts with a quote and has no closing one.
func IsUnclosed(text []byte) bool { return isQuoted(text) && closingQuote(text) < 0 }

// IndexUnclosed returns the offset of the quote in a row that is never closed, or -1.
func IndexUnclosed(row []byte, separator byte) int {
	lastCell := 0
	for at := range SeparatorOffsets(row, separator) {
		lastCell = at + 1
	}
	if IsUnclosed(row[lastCell:]) {
		return lastCell
	}
	return -1
}

// startsWithText is a quick test of the first byte of a row. False says nothing.
func startsWithText(first, separator byte) bool {
	return first > '"' && first < 0x80 && first != separator
}

// IsEmptyRow reports whether no cell of a row has more than white space.
func IsEmptyRow(row []byte, separator byte) bool {
	if len(row) > 0 && startsWithText(row[0], separator) {
		return false
	}
	for cell := range Cells(row, separator) {
		if text, _ := Text(cell, nil); chars.WhiteSpace.RunEnd(text, 0) < len(text) {
			return false
		}
	}
	return true
}

// Text returns a cell without its quotes. That is a part of the cell where
// possible, and is otherwise appended to scratch. What follows the closing quote is text.
func Text(cell, scratch []byte) (text, extended []byte) {
	if !isQuoted(cell) {
		return cell, scratch
	}
	rest := cell[1:]
	if at := bytes.IndexByte(rest, '"'); at >= 0 && at == len(rest)-1 {
		return rest[:at], scratch
	}
	start := len(scratch)
	for {
		before, after, _ := bytes.Cut(rest, []byte(`"`))
		scratch = append(scratch, before...)
		if !isQuoted(after) {
			scratch = append(scratch, after...)
			return scratch[start:], scratch
		}
		scratch = append(scratch, '"')
		rest = after[1:]
	}
}
