package search

import (
	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/vector"
)

// A Source gives the matches in a text in turn. Its methods are as those of Matcher.
type Source interface {
	Next(text []byte, previous int) (start, end int)
	Group(text []byte, group int) []byte
	IgnoresLines(lines block.Lines) bool
	// PickLines may pick more lines than have a match.
	PickLines(lines block.Lines, picks *block.Picks)
}

// InGroup returns the Source whose matches are a group of those of m, where that has taken part.
func (m *Matcher) InGroup(group int) Source {
	if group == 0 {
		return m
	}
	return &groupSource{Matcher: m, group: group}
}

type groupSource struct {
	*Matcher
	// end is that of the latest whole match.
	group, end int
}

func (s *groupSource) Next(text []byte, previous int) (start, end int) {
	if previous < 0 {
		s.end = -1
	}
	for {
		if start, s.end = s.Matcher.Next(text, s.end); start < 0 {
			return -1, -1
		}
		if start, end = s.finder.group(text, s.group); start >= 0 {
			return start, end
		}
	}
}

// A Replacer puts a Template in the place of matches.
type Replacer struct {
	Matcher  Source
	Template Template
	// Max is the most matches to replace in one text, or negative for all.
	Max int
	// Nth, unless 0, is the only match to replace, whatever Max is. The first is 1, and the last -1.
	Nth int
}

// Append appends text with its matches replaced, in at most room bytes, and tells how many there were.
func (r *Replacer) Append(dst, text []byte, room limit.Bytes) (extended []byte, count int, err error) {
	if r.Nth == 0 {
		return r.replace(dst, text, -1, r.Max, room)
	}
	n := r.Nth
	if n < 0 {
		// To search twice takes less memory than to remember the matches.
		for start, end := r.Matcher.Next(text, -1); start >= 0; start, end = r.Matcher.Next(text, end) {
			n++
		}
		n++
	}
	previous := -1
	for ; n > 1; n-- {
		_, previous = r.Matcher.Next(text, previous)
		if previous < 0 {
			break
		}
	}
	if n != 1 {
		return append(dst, text...), 0, nil
	}
	return r.replace(dst, text, previous, 1, room)
}

// AppendLines is Append for each of some lines, which keep their ends. It declines
// unless they can be searched as one text, and the results fit in their Room.
func (r *Replacer) AppendLines(dst []byte, lines block.Lines) (extended []byte, count int, ok bool) {
	if r.Nth != 0 || r.Max >= 0 {
		return dst, 0, false
	}
	whole := Replacer{Matcher: asOneText(r.Matcher, lines), Template: r.Template, Max: -1}
	if whole.Matcher == nil {
		return dst, 0, false
	}
	dst, count, err := whole.Append(dst, lines.Text, lines.Room())
	return dst, count, err == nil
}

// replace starts after the match that ended at previous.
func (r *Replacer) replace(
	dst, text []byte, previous, most int, room limit.Bytes,
) (extended []byte, count int, err error) {
	base, done := len(dst), 0
	for end := previous; count != most; count++ {
		var start int
		start, end = r.Matcher.Next(text, end)
		if start < 0 {
			break
		}
		dst = vector.Append(dst, text[done:start])
		done = end
		for i := range r.Template.parts {
			part := &r.Template.parts[i]
			captured := text[start:end]
			if part.group > 0 {
				captured = r.Matcher.Group(text, part.group)
			}
			dst = vector.Append(dst, part.text)
			if part.convert != nil {
				dst = part.convert(dst, captured)
				captured = nil
			}
			if !room.Allows(len(dst) - base + len(captured)) {
				return dst, 0, limit.ErrExceeded
			}
			dst = vector.Append(dst, captured)
		}
		if !room.Allows(len(dst) - base + len(r.Template.tail)) {
			return dst, 0, limit.ErrExceeded
		}
		dst = vector.Append(dst, r.Template.tail)
	}
	return append(dst, text[done:]...), count, nil
}
