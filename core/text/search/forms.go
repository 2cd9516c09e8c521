package search

import (
	"bytes"
	"sync"

	"golang.org/x/text/unicode/norm"

	"strbox/core/text/normal"
	"strbox/core/text/vector"
)

// InOtherForm returns the function that finds the first place where a text has a Literal in a normal form
// that does not match, unless that is the one to spare. It returns nil if there is no such form.
func (m *Matcher) InOtherForm(spared []byte) (index func(text []byte) int) {
	source := []byte(m.Source(Literal))
	if m.options.IgnoreAccents || vector.ASCIIPrefix(source) == len(source) {
		return nil
	}
	if !m.isList {
		if other := m.otherForms([][]byte{source}, spared); other != nil {
			return func(text []byte) int { return other.Index(text, 0, false) }
		}
		return nil
	}
	// A long list is compiled again only if it or the text is decomposed, which is rare.
	isDecomposed := normal.HasLooseParts(source)
	other := sync.OnceValue(func() *Matcher { return m.otherForms(bytes.Split(source, []byte("\n")), spared) })
	return func(text []byte) int {
		if !isDecomposed && !normal.HasLooseParts(text) || other() == nil {
			return -1
		}
		return other().Index(text, 0, false)
	}
}

// otherForms returns nil if there are none.
func (m *Matcher) otherForms(patterns [][]byte, spared []byte) *Matcher {
	var others [][]byte
	for _, pattern := range patterns {
		for _, form := range []norm.Form{norm.NFC, norm.NFD} {
			other := form.Bytes(pattern)
			if !bytes.Equal(other, pattern) && !bytes.Equal(other, spared) && !m.Matches(other) {
				others = append(others, other)
			}
		}
	}
	if others == nil {
		return nil
	}
	return prepareLiterals(others, Options{IgnoreCase: m.options.IgnoreCase, wholeGraphemes: true})()
}
