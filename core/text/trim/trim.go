// Package trim takes characters and affixes off the ends of text.
package trim

import (
	"strbox/core/text/alike"
	"strbox/core/text/chars"
	"strbox/core/text/search"
	"strbox/core/text/vector"
)

// A Trimmer says what to take off.
type Trimmer struct {
	// Class is taken off the Left and the Right, and is what Squeeze shrinks.
	Class       Class
	Left, Right bool
	// Prefix and Suffix, unless nil, match at their end of the text.
	Prefix, Suffix *search.Matcher
	// Squeeze turns each inner run of the Class into one space.
	Squeeze bool

	offsets vector.Offsets
}

// A Class is a chars.Class or an alike.Set.
type Class interface {
	Skip(text []byte, at int, members bool) int
	TrimRight(text []byte) []byte
}

// ClassOf returns the class of the characters of set, and of all that are alike by a rule.
func ClassOf(set []byte, rule alike.Rule) Class {
	if rule.IgnoreAccents {
		return alike.NewSet(set, rule)
	}
	keyer, members := alike.NewKeyer(rule), map[string]bool{}
	key := func(r rune) string { return string(keyer.Append(nil, chars.Append(nil, r))) }
	for len(set) > 0 {
		r, size := chars.First(set)
		members[key(r)] = true
		set = set[size:]
	}
	return chars.NewClass(func(r rune) bool { return members[key(r)] })
}

// Append appends text, trimmed.
func (t *Trimmer) Append(dst, text []byte) []byte {
	if t.Prefix != nil {
		if start, end := t.Prefix.Find(text, 0); start >= 0 {
			text = text[end:]
		}
	}
	if t.Suffix != nil {
		if start, _ := t.Suffix.Find(text, 0); start >= 0 {
			text = text[:start]
		}
	}
	if t.Left {
		text = text[t.Class.Skip(text, 0, true):]
	}
	if t.Right {
		text = t.Class.TrimRight(text)
	}
	if !t.Squeeze {
		return append(dst, text...)
	}
	done := 0
	for at := 0; at < len(text); {
		start := t.Class.Skip(text, at, false)
		at = t.Class.Skip(text, start, true)
		if start > 0 && at < len(text) && string(text[start:at]) != " " {
			dst = append(dst, text[done:start]...)
			dst = append(dst, ' ')
			done = at
		}
	}
	return append(dst, text[done:]...)
}
