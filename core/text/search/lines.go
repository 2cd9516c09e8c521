package search

import (
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// lineEnds has every byte that can end a record.
const lineEnds = "\n\r\x00"

// IgnoresLines reports whether the matches in all the lines as one text are just those in each of them.
func (m *Matcher) IgnoresLines(lines block.Lines) bool { return m.finder.ignoresLines(lines) }

// asOneText returns a Source whose matches in all the lines as one text
// are just those of source in each of them, or nil.
func asOneText(source Source, lines block.Lines) Source {
	if source.IgnoresLines(lines) {
		return source
	}
	if m, ok := source.(*Matcher); ok {
		if regex, ok := m.finder.(*regexFinder); ok {
			return regex.narrowedFor(lines)
		}
	}
	return nil
}

// FirstLine returns the first of some lines that has a match, or an empty Run at their end.
func (m *Matcher) FirstLine(lines block.Lines) block.Run { return m.finder.firstLine(lines) }

// PickLines fills picks, which is empty, with the lines that have a match, among one or more of the first.
func (m *Matcher) PickLines(lines block.Lines, picks *block.Picks) { m.finder.pickLines(lines, picks) }

// AppendMatches appends a group of each match in some lines, each with the terminator. Group 0 is the match.
// It declines unless the lines can be searched as one text and have no CRLF. No match is then empty.
func (m *Matcher) AppendMatches(dst []byte, lines block.Lines, group int) (extended []byte, count int, ok bool) {
	source := asOneText(m, lines)
	if source == nil || lines.CRLF {
		return dst, 0, false
	}
	for start, end := source.Next(lines.Text, -1); start >= 0; start, end = source.Next(lines.Text, end) {
		part := lines.Text[start:end]
		if group > 0 {
			part = source.Group(lines.Text, group)
		}
		dst = append(vector.Append(dst, part), lines.Terminator)
		count++
	}
	return dst, count, true
}
