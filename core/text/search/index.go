package search

import "strbox/core/text/chars"

// Count returns the number of matches in text.
func (m *Matcher) Count(text []byte) (count int) {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		count++
	}
	return count
}

// Index returns the start of the first match at or after offset from, or else
// of the last, or -1. The pattern is no Glob, and has neither AtStart nor AtEnd.
func (m *Matcher) Index(text []byte, from int, last bool) (start int) {
	for from < len(text) && m.exact == nil && !chars.IsBoundary(text, from) {
		from++
	}
	if !last {
		start, _ = m.Find(text, from)
		return start
	}
	if m.backward != nil {
		start, _ = m.backward.findLast(text, len(text))
	} else {
		start = m.lastStart(text)
	}
	if start < from {
		return -1
	}
	return start
}

// Last returns the match that starts last among those that end by offset to,
// or -1, -1. The pattern is a Literal, without AtStart or AtEnd.
func (m *Matcher) Last(text []byte, to int) (start, end int) {
	return m.backward.findLast(text, to)
}

// lastStart returns the last offset at which a match starts, or -1. That lies
// within the last match of a pass from the left, where it is found by halving.
func (m *Matcher) lastStart(text []byte) int {
	low, high := -1, -1
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		low, high = start, end
	}
	for low < high {
		middle := (low + high + 1) / 2
		if start := m.Index(text, middle, false); start >= 0 {
			low = start
		} else {
			high = middle - 1
		}
	}
	return low
}
