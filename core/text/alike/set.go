package alike

import (
	"strbox/core/text/chars"
)

// A Set has what is alike to any of some graphemes, by a Rule that ignores accents.
// Its methods are as those of a chars.Class.
type Set struct {
	keyer   *Keyer
	members map[string]bool
	key     []byte
}

// NewSet returns the Set of the graphemes of a text.
func NewSet(text []byte, rule Rule) *Set {
	s := &Set{keyer: NewKeyer(rule), members: map[string]bool{}}
	for start, end := 0, 0; start < len(text); start = end {
		end = s.itemEnd(text, start)
		s.members[string(s.keyer.Append(nil, text[start:end]))] = true
	}
	return s
}

func (s *Set) itemEnd(text []byte, at int) int {
	for {
		if at += s.keyer.unitSize(text[at:]); IsEdge(text, at) {
			return at
		}
	}
}

func (s *Set) has(item []byte) bool {
	s.key = s.keyer.Append(s.key[:0], item)
	return s.members[string(s.key)]
}

func (s *Set) Skip(text []byte, at int, members bool) int {
	for at < len(text) {
		end := s.itemEnd(text, at)
		if s.has(text[at:end]) != members {
			break
		}
		at = end
	}
	return at
}

func (s *Set) TrimRight(text []byte) []byte {
	for start := len(text); start > 0; {
		_, size := chars.Last(text[:start])
		if start -= size; !IsEdge(text, start) {
			continue
		}
		if !s.has(text[start:]) {
			break
		}
		text = text[:start]
	}
	return text
}
