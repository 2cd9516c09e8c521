package search

import "strbox/core/text/ansi"

// Sequences returns the Matcher for terminal escape sequences.
func Sequences() *Matcher {
	return &Matcher{finder: &plainFinder{locator: sequenceFinder{}, prefilter: sequenceFinder{}, isOfOneLine: true}}
}

type sequenceFinder struct{}

func (sequenceFinder) find(text []byte, from int) (start, end int) {
	before, sequence, _ := ansi.Cut(text[from:])
	if sequence == nil {
		return -1, -1
	}
	return found(from, len(before), len(sequence))
}
