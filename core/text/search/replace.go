package search

import "strbox/core/text/limit"

// A Replacer puts a Template in the place of matches.
type Replacer struct {
	Matcher  *Matcher
	Template Template
	// Max is the most matches to replace in one text, or negative for all.
	Max int
}

// Append appends text with its matches replaced, in at most room bytes, and tells how many there were.
func (r *Replacer) Append(dst, text []byte, room limit.Bytes) (extended []byte, count int, err error) {
	base, done := len(dst), 0
	for end := -1; count != r.Max; count++ {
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
			if !room.Allows(len(dst) - base + len(part.text) + len(captured)) {
				return dst, 0, limit.ErrExceeded
			}
			dst = append(append(dst, part.text...), captured...)
		}
		if !room.Allows(len(dst) - base + len(r.Template.tail)) {
			return dst, 0, limit.ErrExceeded
		}
		dst = append(dst, r.Template.tail...)
	}
	return append(dst, text[done:]...), count, r.Matcher.Err()
}
