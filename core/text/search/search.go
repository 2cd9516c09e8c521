// Package search finds literals, globs and regular expressions in text, in linear time.
package search

import (
	"bytes"
	"regexp/syntax"

	"strbox/core/text/alike"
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
	// IgnoreAccents and Turkic are as in an alike.Rule, and only for a Literal.
	IgnoreAccents, Turkic bool
	// Word wants no word character next to a match.
	Word           bool
	AtStart, AtEnd bool
	// Raw lets a Literal that is not UTF-8 match inside a character.
	Raw bool

	// wholeGraphemes wants an alike.IsEdge at both ends of a Literal.
	wholeGraphemes bool
}

// edgeTests tell whether a Literal may start and end at an offset. Both are nil if it may anywhere.
func (o Options) edgeTests() (canStart, canEnd func(text []byte, offset int) bool) {
	var isEdge func([]byte, int) bool
	if o.wholeGraphemes {
		isEdge = alike.IsEdge
	}
	if !o.Word {
		return isEdge, isEdge
	}
	return both(isEdge, hasNoWordBefore), both(isEdge, hasNoWordAfter)
}

// both takes two tests of an offset, of which the first may be nil.
func both(first, second func([]byte, int) bool) func([]byte, int) bool {
	if first == nil {
		return second
	}
	return func(text []byte, offset int) bool { return second(text, offset) && first(text, offset) }
}

// A Matcher finds one pattern. It keeps scratch space, so it serves one goroutine.
type Matcher struct {
	finder finder
	// backward is nil unless the pattern is one literal that can stand anywhere.
	backward backwardLocator
	// exact is the pattern, if any occurrence of its bytes is a match.
	exact []byte
	// isList says that there are several patterns, or many alternatives.
	isList  bool
	options Options
	// source has the patterns.
	source string
	// tree is that of a regex, and fixed has the characters that every match of any other pattern has.
	tree  *syntax.Regexp
	fixed string
}

// Compile returns the Matcher for a pattern.
func Compile(pattern []byte, options Options) (*Matcher, error) {
	list, err := Prepare(pattern, options)
	if err != nil {
		return nil, err
	}
	return list(), nil
}

// Prepare is Compile for several goroutines.
func Prepare(pattern []byte, options Options) (list List, err error) {
	switch {
	case options.Syntax == Regex:
		list, err = prepareRegex(string(pattern), options)
	case options.Syntax == Glob:
		list, err = prepareGlob(pattern, options.IgnoreCase, new(int))
	case options.rule().Respells() && len(pattern) > 0:
		list, err = prepareRespelled([][]byte{pattern}, options)
	default:
		list = func() *Matcher { return compileLiteral(pattern, options) }
	}
	return list.from(string(pattern), options), err
}

func compileLiteral(pattern []byte, options Options) *Matcher {
	m := &Matcher{fixed: string(pattern)}
	plain := new(plainFinder)
	var byChar *charFinder
	canStart, _ := options.edgeTests()
	if len(pattern) == 0 || !options.IgnoreCase && canStart == nil && (options.Raw || chars.IsValid(pattern)) {
		byByte := newByteFinder(pattern)
		plain.locator, m.backward, m.exact = byByte, byByte, pattern
	} else {
		byChar = newCharFinder(pattern, options)
		plain.locator, m.backward = byChar, byChar
	}
	if len(pattern) > 0 {
		plain.prefilter = plain.locator
	}
	if options.AtStart || options.AtEnd {
		plain.locator = &edgeFinder{pattern, byChar, options.AtStart, options.AtEnd}
		m.backward, m.exact = nil, nil
	} else {
		plain.matchesAll = len(pattern) == 0
		plain.isOfOneLine = len(pattern) > 0 && !bytes.ContainsAny(pattern, lineEnds)
	}
	m.finder = plain
	return m
}

// Find returns the bounds of the leftmost match at or after the character
// boundary from, or -1, -1.
func (m *Matcher) Find(text []byte, from int) (start, end int) { return m.finder.find(text, from) }

// Matches reports whether text has a match.
func (m *Matcher) Matches(text []byte) bool { return m.finder.matches(text) }

// Next returns the match that follows the one that ended at previous, or the
// first if previous is -1. An empty match directly after another is none.
// A text must start with -1 or 0.
func (m *Matcher) Next(text []byte, previous int) (start, end int) {
	start, end = m.finder.findAfter(text, previous, max(previous, 0))
	if end != previous || start < 0 {
		return start, end
	}
	if previous == len(text) {
		return -1, -1
	}
	_, size := chars.First(text[previous:])
	return m.finder.findAfter(text, previous, previous+size)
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
func (m *Matcher) Groups() int { return m.finder.groups() }

// Group returns what a group, from 1 to Groups, captured in the latest match, which was in text.
func (m *Matcher) Group(text []byte, group int) []byte {
	if start, end := m.finder.group(text, group); start >= 0 {
		return text[start:end]
	}
	return nil
}
