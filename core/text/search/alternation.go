package search

import (
	"strings"
	"sync"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/regex"
	"strbox/core/text/wordlist"
)

// manyWords is the number from which their own automaton is quicker than that of a regex.
var manyWords = 200

// An alternation is a regex such as a|b, \b(a|b)\b or ^a$|^b$, whose alternatives are plain words.
type alternation struct {
	words [][]byte
	// before and after are each "", \b or an anchor.
	before, after string
	// isWrapped says that something stands around all words, and captures that this is a group with a number.
	isWrapped, captures, ignoresCase bool
}

// parseAlternation returns nil for any other regex. Package syntax would take very long over many words.
func parseAlternation(pattern string) *alternation {
	a := new(alternation)
	pattern, a.ignoresCase = strings.CutPrefix(pattern, "(?i)")
	a.isWrapped = a.ignoresCase
	before, rest := cutAssertion(pattern, "^")
	if inside, ok := strings.CutPrefix(rest, "("); ok {
		end := strings.LastIndexByte(inside, ')')
		if end < 0 {
			return nil
		}
		if a.after, rest = cutAssertion(inside[end+1:], "$"); rest != "" {
			return nil
		}
		pattern, ok = strings.CutPrefix(inside[:end], "?:")
		a.before, a.isWrapped, a.captures = before, true, !ok
	}
	if !utf8.ValidString(pattern) || strings.ContainsRune(pattern, utf8.RuneError) || !a.readWords(pattern) {
		return nil
	}
	return a
}

func cutAssertion(text, anchor string) (assertion, rest string) {
	for _, assertion := range []string{anchor, `\b`} {
		if rest, ok := strings.CutPrefix(text, assertion); ok {
			return assertion, rest
		}
	}
	return "", text
}

// readWords takes the alternatives, if all are words with the same assertions around them.
func (a *alternation) readWords(text string) bool {
	all := make([]byte, 0, len(text))
	var before, after string
	for isMore := true; isMore; text, isMore = strings.CutPrefix(text, "|") {
		var ownBefore, ownAfter string
		ownBefore, text = cutAssertion(text, "^")
		start := len(all)
		all, text = appendWord(all, text)
		ownAfter, text = cutAssertion(text, "$")
		if a.words == nil {
			before, after = ownBefore, ownAfter
		}
		if start == len(all) || ownBefore != before || ownAfter != after || text != "" && text[0] != '|' {
			return false
		}
		a.words = append(a.words, all[start:])
	}
	isSingle := (before == "" || a.before == "") && (after == "" || a.after == "")
	a.before, a.after = a.before+before, a.after+after
	return isSingle
}

// appendWord appends the start of a regex, as far as that stands for itself.
func appendWord(dst []byte, text string) (extended []byte, rest string) {
	for ; text != ""; text = text[1:] {
		switch text[0] {
		case '.', '+', '*', '?', '(', ')', '|', '[', '{', '^', '$':
			return dst, text
		case '\\':
			if len(text) == 1 || text[1] >= utf8.RuneSelf || chars.IsAlphanumeric(text[1]) {
				return dst, text
			}
			text = text[1:]
		}
		dst = append(dst, text[0])
	}
	return dst, ""
}

// alternations spares each goroutine the compiling of the same words. It maps an alternationKey to a List.
var alternations sync.Map

type alternationKey struct {
	pattern string
	options Options
}

// compileAlternation returns nil unless a regex is an alternation of many words.
func compileAlternation(pattern string, options Options) List {
	if strings.Count(pattern, "|") < manyWords-1 {
		return nil
	}
	key := alternationKey{pattern, options}
	if known, ok := alternations.Load(key); ok {
		return known.(List)
	}
	a := parseAlternation(pattern)
	if a == nil {
		return nil
	}
	wanted := wordlist.Options{
		FirstWins: true, AtStart: options.AtStart || a.before == "^", AtEnd: options.AtEnd || a.after == "$",
		CanStart: edgeTest(a.before, options.Word, hasNoWordBefore), CanEnd: edgeTest(a.after, options.Word, hasNoWordAfter),
	}
	if options.IgnoreCase || a.ignoresCase {
		wanted.Reading = wordlist.SimpleFolding
	}
	words := wordlist.New(a.words, wanted)
	list := List(func() (*Matcher, error) {
		m := newListMatcher(words)
		if a.captures {
			m.list.groups = 1
		}
		return m, nil
	})
	alternations.Store(key, list)
	return list
}

// edgeTest returns the test for one end of a match, or nil.
func edgeTest(assertion string, wholeWords bool, hasNoWord func([]byte, int) bool) func([]byte, int) bool {
	switch {
	case assertion == `\b` && wholeWords:
		return func(text []byte, offset int) bool {
			return hasNoWord(text, offset) && regex.IsWordBoundary(text, offset)
		}
	case assertion == `\b`:
		return regex.IsWordBoundary
	case wholeWords:
		return hasNoWord
	}
	return nil
}
