package search

import "strbox/core/text/limit"

// A Source gives the matches in a text in turn. Its methods are as those of Matcher.
type Source interface {
	Next(text []byte, previous int) (start, end int)
	Group(text []byte, group int) []byte
	Err() error
	IgnoresLines() bool
	Skimmer() func(records []byte) int
}

// A Replacer puts a Template in the place of matches.
type Replacer struct {
	Matcher  Source
	Template Template
	// Max is the most matches to replace in one text, or negative for all.
	Max int
}

// Append appends text with its matches replaced, in at most room bytes, and tells how many there were.
func (r *Replacer) Append(dst, text []byte, room limit.Bytes) (extended []byte, count int, err error) {
	return r.replace(dst, text, -1, r.Max, room)
}

// AppendNth is as Append, but replaces only match n, whatever Max is. The first is 1, and the last -1.
func (r *Replacer) AppendNth(dst, text []byte, n int, room limit.Bytes) (extended []byte, count int, err error) {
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
		return append(dst, text...), 0, r.Matcher.Err()
	}
	return r.replace(dst, text, previous, 1, room)
}

// replace starts after the match that ended at previous.
func (r *Replacer) replace(dst, text []byte, previous, most int, room limit.Bytes) (extended []byte, count int, err error) {
	base, done := len(dst), 0
	for end := previous; count != most; count++ {
		var start int
		start, end = r.Matcher.Next(text, end)
		if start < 0 {
			break
		}
		dst = append(dst, text[done:start]...)
		done = end
		for _, part := range r.Template.parts {
			captured := text[start:end]
			if part.group > 0 {
				captured = r.Matcher.Group(text, part.group)
			}
			dst = append(dst, part.text...)
			if part.convert != nil {
				dst = part.convert(dst, captured)
				captured = nil
			}
			if !room.Allows(len(dst) - base + len(captured)) {
				return dst, 0, limit.ErrExceeded
			}
			dst = append(dst, captured...)
		}
		if !room.Allows(len(dst) - base + len(r.Template.tail)) {
			return dst, 0, limit.ErrExceeded
		}
		dst = append(dst, r.Template.tail...)
	}
	return append(dst, text[done:]...), count, r.Matcher.Err()
}
