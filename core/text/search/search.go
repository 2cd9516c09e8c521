// Package search finds literals, globs and regular expressions in text, in linear time.
package search

import (
	"bytes"
	"regexp/syntax"

	"strbox/core/text/chars"
)

// Syntax is the notation of a pattern.
type Syntax uint8

// The notations. A Glob always matches the whole text.
const (
	Literal Syntax = iota
	Glob
	Regex
)

// Options say what counts as a match.
type Options struct {
	Syntax Syntax
	// IgnoreCase is full case folding, but simple folding in a Regex.
	IgnoreCase bool
	// Word wants no word character next to a match.
	Word           bool
	AtStart, AtEnd bool
	// Raw lets a Literal that is not UTF-8 match inside a character.
	Raw bool
}

// A finder returns the leftmost match at or after from, a character boundary,
// or -1, -1. The text before from is context.
type finder interface {
	find(text []byte, from int) (start, end int)
}

// A literalFinder can also return the match that starts last among those that end by offset to.
type literalFinder interface {
	finder
	findLast(text []byte, to int) (start, end int)
}

// A Matcher finds one pattern. It keeps scratch space, so it serves one goroutine.
type Matcher struct {
	finder finder
	// prefilter, if not nil, finds something in every text that has a match,
	// whatever stands around that text.
	prefilter finder
	// regex, list and union are the finder, if that is of their kind.
	regex *regexFinder
	list  *listFinder
	union *unionFinder
	// globs, if not nil, matches the texts that the finder matches as a whole.
	globs *Matcher
	// exact is the pattern, if any occurrence of its bytes is a match.
	exact        []byte
	ignoresLines bool
	options      Options
	// source has the patterns, one a line.
	source string
	// tree is that of a regex, and fixed has the characters that every match of any other pattern has.
	tree  *syntax.Regexp
	fixed string
}

// Compile returns the Matcher for a pattern.
func Compile(pattern []byte, options Options) (m *Matcher, err error) {
	switch options.Syntax {
	case Regex:
		m, err = compileRegex(string(pattern), options)
	case Glob:
		m, err = compileGlob(pattern, options.IgnoreCase)
	default:
		m = compileLiteral(pattern, options)
	}
	if err == nil {
		m.options, m.source = options, string(pattern)
	}
	return m, err
}

func compileLiteral(pattern []byte, options Options) *Matcher {
	m := &Matcher{fixed: string(pattern)}
	var byChar *charFinder
	if len(pattern) == 0 || !options.IgnoreCase && !options.Word && (options.Raw || chars.IsValid(pattern)) {
		m.finder = newByteFinder(pattern)
		m.exact = pattern
	} else {
		byChar = newCharFinder(pattern, options.IgnoreCase, options.Word)
		m.finder = byChar
	}
	if len(pattern) > 0 {
		m.prefilter = m.finder
		m.ignoresLines = !bytes.ContainsAny(pattern, lineEnds)
	}
	if options.AtStart || options.AtEnd {
		m.finder = &edgeFinder{pattern, byChar, options.AtStart, options.AtEnd}
		m.exact = nil
		m.ignoresLines = false
	}
	return m
}

// Find returns the bounds of the leftmost match at or after the character
// boundary from, or -1, -1.
func (m *Matcher) Find(text []byte, from int) (start, end int) { return m.finder.find(text, from) }

// Matches reports whether text has a match.
func (m *Matcher) Matches(text []byte) bool {
	if m.regex != nil {
		return m.regex.matches(text)
	}
	if m.list != nil {
		return m.list.matches(text)
	}
	if m.union != nil {
		return m.union.matches(text)
	}
	start, _ := m.finder.find(text, 0)
	return start >= 0
}

// Next returns the match that follows the one that ended at previous, or the
// first if previous is -1. An empty match directly after another is none.
// A text must start with -1 or 0.
func (m *Matcher) Next(text []byte, previous int) (start, end int) {
	start, end = m.findAfter(text, previous, max(previous, 0))
	if end != previous || start < 0 {
		return start, end
	}
	if previous == len(text) {
		return -1, -1
	}
	_, size := chars.First(text[previous:])
	return m.findAfter(text, previous, previous+size)
}

// findAfter is Find for a text in which a match has ended at previous, or -1.
// That keeps all searches of a text together linear.
func (m *Matcher) findAfter(text []byte, previous, from int) (start, end int) {
	switch {
	case m.regex != nil:
		return m.regex.findAfter(text, previous, from)
	case m.list != nil:
		return m.list.findAfter(text, previous, from)
	case m.union != nil:
		return m.union.findAfter(text, previous, from)
	}
	return m.finder.find(text, from)
}

// Each calls visit with the bounds of every match, from left to right.
func (m *Matcher) Each(text []byte, visit func(start, end int) error) error {
	for start, end := m.Next(text, -1); start >= 0; start, end = m.Next(text, end) {
		if err := visit(start, end); err != nil {
			return err
		}
	}
	return nil
}

// Exact returns the pattern if every occurrence of its bytes is a match, and otherwise nil.
func (m *Matcher) Exact() []byte { return m.exact }

// Groups returns the number of capture groups in the pattern.
func (m *Matcher) Groups() int {
	switch {
	case m.regex != nil:
		return m.regex.Groups()
	case m.list != nil:
		return m.list.groups
	case m.union != nil:
		return m.union.parts[0].Groups()
	}
	return 0
}

// Group returns what a group, from 1 to Groups, captured in the latest match, which was in text.
func (m *Matcher) Group(text []byte, group int) []byte {
	switch {
	case m.union != nil && group > m.union.winner.Groups():
		return nil
	case m.union != nil:
		return m.union.winner.Group(text, group)
	case m.list != nil:
		return text[m.list.start:m.list.end]
	}
	if start, end := m.regex.Group(text, group); start >= 0 {
		return text[start:end]
	}
	return nil
}
