package search

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/regex"
	"strbox/core/text/vector"
)

// A runFinder serves the regexes that are one class, [...] or [...]+, and so need no engine.
type runFinder struct {
	class    *chars.Class
	leads    *vector.Set
	repeated bool
}

// newRunFinder returns nil for a regex of any other form.
func newRunFinder(tree *syntax.Regexp) *runFinder {
	repeated := tree.Op == syntax.OpPlus && tree.Flags&syntax.NonGreedy == 0
	if repeated {
		tree = tree.Sub[0]
	}
	ranges, first := regex.ClassOf(tree)
	if ranges == nil {
		return nil
	}
	class := chars.NewClass(func(r rune) bool {
		if chars.IsStray(r) {
			r = utf8.RuneError
		}
		i, isBound := slices.BinarySearch(ranges, r)
		return isBound || i%2 == 1
	})
	return &runFinder{class, first.ForKernels(), repeated}
}

func (f *runFinder) find(text []byte, from int) (start, end int) {
	for {
		if start, _ = found(from, f.leads.Index(text[from:]), 0); start < 0 {
			return -1, -1
		}
		r, size := chars.First(text[start:])
		switch from = start + size; {
		case !f.class.Has(r):
		case f.repeated:
			return start, f.class.RunEnd(text, from)
		default:
			return start, from
		}
	}
}
