package search

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"

	"strbox/core/text/regex"
)

func compileRegex(pattern string, options Options) (*Matcher, error) {
	compiled, err := regex.Compile(pattern, regex.Options{IgnoreCase: options.IgnoreCase, Word: options.Word, AtStart: options.AtStart, AtEnd: options.AtEnd})
	if err != nil {
		return nil, err
	}
	m := new(Matcher)
	if literal := literalOf(compiled.Tree); literal != nil {
		m = compileLiteral(literal, Options{Word: options.Word})
	} else {
		m.regex = &regexFinder{Matcher: compiled.NewMatcher()}
		m.finder = m.regex
	}
	m.tree, m.fixed = compiled.Tree, pattern
	return m, nil
}

// literalOf returns the text of a regex that matches only those bytes, and otherwise nil.
func literalOf(tree *syntax.Regexp) []byte {
	if tree.Op != syntax.OpLiteral || tree.Flags&syntax.FoldCase != 0 || slices.Contains([]rune(string(tree.Rune)), utf8.RuneError) {
		return nil
	}
	return []byte(string(tree.Rune))
}

// A regexFinder tells the engine when a search goes on from the one before, which keeps all of them together linear.
type regexFinder struct {
	*regex.Matcher
	// end is that of the latest match.
	end int
	// withinLines has the same regex without LF, once asOneText has needed it.
	withinLines *Matcher
}

func (f *regexFinder) find(text []byte, from int) (start, end int) {
	start, f.end = f.Find(text, from)
	return start, f.end
}

// findAfter is find for a text in which a match has ended at previous.
func (f *regexFinder) findAfter(text []byte, previous, from int) (start, end int) {
	if previous != f.end || from == 0 {
		return f.find(text, from)
	}
	start, f.end = f.FindNext(text, from)
	return start, f.end
}
