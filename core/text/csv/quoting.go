// Package csv reads and writes the rows and cells of RFC 4180.
package csv

import "strbox/core/text/vector"

// quoting follows the quotes of a text from the start of a row, 64 bytes at a time.
type quoting struct {
	// inside has all bits set within quotes, and none outside.
	inside vector.Marks
	// textBefore is 1 if the latest byte makes a quote after it plain text.
	textBefore vector.Marks
}

// next takes the quotes and the ends of cells among the next bytes, and marks
// the bytes that are within quotes. A quote opens only at the start of a cell,
// or directly after a closing one, which is how a quote is doubled.
func (q *quoting) next(quotes, ends vector.Marks) vector.Marks {
	if quotes == 0 {
		q.textBefore = ^ends >> 63
		return q.inside
	}
	return q.follow(quotes, ends)
}

func (q *quoting) follow(quotes, ends vector.Marks) vector.Marks {
	for {
		inside := runningParity(quotes) ^ q.inside
		text := ^(ends | quotes&^inside)
		stray := quotes & inside & (text<<1 | q.textBefore)
		if stray == 0 {
			q.inside = vector.Marks(int64(inside) >> 63)
			q.textBefore = text >> 63
			return inside
		}
		quotes &^= stray & -stray
	}
}

// runningParity sets each bit to the parity of the bits up to it.
func runningParity(marks vector.Marks) vector.Marks {
	marks ^= marks << 1
	marks ^= marks << 2
	marks ^= marks << 4
	marks ^= marks << 8
	marks ^= marks << 16
	return marks ^ marks<<32
}

// IndexQuotedEnd returns the offset of the first separator or terminator that stands within quotes, or -1.
func IndexQuotedEnd(lines []byte, separator, terminator byte) int {
	plain := vector.PairedPrefix(lines, '"', separator, terminator)
	var state quoting
	var room [16]vector.Triple
	for at := vector.LastIndex(lines[:plain], terminator) + 1; at < len(lines); {
		for _, marks := range vector.MarkThree(room[:], lines[at:], [3]byte{'"', separator, terminator}) {
			ends := marks[1] | marks[2]
			if quoted := ends & state.next(marks[0], ends); quoted != 0 {
				return at + quoted.First()
			}
			at += vector.MarksWidth
		}
	}
	return -1
}
