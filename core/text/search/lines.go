package search

import (
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// lineEnds has every byte that can end a record.
const lineEnds = "\n\r\x00"

// IgnoresLines reports whether the matches in all the lines as one text are just those in each of them.
func (m *Matcher) IgnoresLines(lines block.Lines) bool {
	if m.regex != nil {
		return m.regex.IgnoresLines(lines)
	}
	return m.ignoresLines
}

// asOneText returns a Source whose matches in all the lines as one text
// are just those of source in each of them, or nil.
func asOneText(source Source, lines block.Lines) Source {
	const repaid = 4 << 10 // the size from which it pays to compile a second regex
	if source.IgnoresLines(lines) {
		return source
	}
	m, isMatcher := source.(*Matcher)
	if !isMatcher || m.regex == nil || lines.Terminator != '\n' {
		return nil
	}
	if m.regex.withinLines == nil && len(lines.Text) >= repaid {
		narrow := &regexFinder{Matcher: m.regex.WithinLines().NewMatcher()}
		m.regex.withinLines = &Matcher{finder: narrow, regex: narrow}
	}
	if narrow := m.regex.withinLines; narrow != nil && narrow.IgnoresLines(lines) {
		return narrow
	}
	return nil
}

// skim returns an offset in or before the first of some lines that has a match, or -1.
func (m *Matcher) skim(lines block.Lines) int {
	switch {
	case m.regex != nil:
		return m.regex.indexLine(lines)
	case m.list != nil && m.list.sieve != nil:
		return m.list.sieve.skim(lines)
	case m.prefilter == nil:
		return 0
	}
	start, _ := m.prefilter.find(lines.Text, 0)
	return start
}

// FirstLine returns the first of some lines that has a match, or an empty Run at their end.
func (m *Matcher) FirstLine(lines block.Lines) block.Run {
	if len(lines.Text) > 0 && (m.regex != nil || m.ignoresLines) {
		return lines.Around(m.skim(lines))
	}
	return lines.First(m.skim, m.Matches)
}

// PickLines fills picks, which is empty, with the lines that have a match, among one or more of the first.
func (m *Matcher) PickLines(lines block.Lines, picks *block.Picks) {
	switch {
	case m.regex != nil && m.regex.prefix == nil:
		m.regex.PickLines(lines, picks)
	case m.list != nil && m.list.sieve != nil:
		m.list.sieve.PickLines(lines, picks)
		picks.Keep(lines, m.Matches)
	case m.union != nil:
		m.union.pickLines(lines, picks)
	case m.globs != nil:
		m.globs.PickLines(lines, picks)
	case m.exact != nil && len(m.exact) == 0:
		picks.Add(0, len(lines.Text))
		picks.Count = lines.Count()
	default:
		picks.Scan(lines, m.FirstLine)
	}
}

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
