package search

import (
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/regex"
)

// An alternation is a regex such as a|b+|c or \b(a|b)\b, cut into its alternatives, or else the regexes of a list.
type alternation struct {
	alternatives []string
	// opening and closing stand around all of them, and give each the setting.
	opening, closing string
	setting
	// captures says that opening and closing are a group with a number.
	captures bool
	// isList says that an alternative may need a group of its own, to stand beside others.
	isList bool
}

// A setting is what can stand around a plain word.
type setting struct {
	// before and after are each "", \b or an anchor.
	before, after string
	ignoresCase   bool
}

// parseAlternation returns nil if it cannot cut a regex. Package syntax would take very long over many words.
func parseAlternation(pattern string) *alternation {
	body, ignoresCase := strings.CutPrefix(pattern, "(?i)")
	a := &alternation{opening: pattern[:len(pattern)-len(body)], setting: setting{ignoresCase: ignoresCase}}
	before, rest := cutAssertion(body, "^")
	if end := strings.LastIndexByte(rest, ')'); strings.HasPrefix(rest, "(") && end > 0 {
		inside, isPlainGroup := strings.CutPrefix(rest[1:end], "?:")
		after, beyond := cutAssertion(rest[end+1:], "$")
		a.alternatives = cutAlternatives(inside)
		if a.alternatives != nil && beyond == "" && !strings.HasPrefix(inside, "?") {
			a.closing = rest[end:]
			a.opening = pattern[:len(pattern)-len(inside)-len(a.closing)]
			a.before, a.after, a.captures = before, after, !isPlainGroup
			return a
		}
	}
	if a.alternatives = cutAlternatives(body); a.alternatives == nil {
		return nil
	}
	return a
}

// with returns the regex that has only some of the alternatives, which are valid.
func (a *alternation) with(alternatives []string) string {
	return a.opening + a.join(alternatives) + a.closing
}

// join is with, but without what stands around them.
func (a *alternation) join(alternatives []string) string {
	if a.isList {
		alternatives = slices.Clone(alternatives)
		for i, alternative := range alternatives {
			alternatives[i] = regex.Enclose(alternative)
		}
	}
	return strings.Join(alternatives, "|")
}

// cutAlternatives returns nil unless each stands on its own:
// all that it opens is closed, and it sets no flag for the next.
func cutAlternatives(text string) (alternatives []string) {
	depth, start := 0, 0
	for rest := text; rest != ""; {
		first, after := rest[0], rest[1:]
		switch {
		case strings.HasPrefix(rest, `\Q`):
			var isClosed bool
			if _, after, isClosed = strings.Cut(rest, `\E`); !isClosed {
				return nil
			}
		case first == '\\' && after == "", first == ')' && depth == 0, first == '(' && depth == 0 && setsFlags(after):
			return nil
		case first == '\\':
			after = after[1:]
		case first == '[':
			after = skipBrackets(strings.TrimPrefix(after, "^"))
		case first == '(':
			depth++
		case first == ')':
			depth--
		case first == '|' && depth == 0:
			end := len(text) - len(rest)
			alternatives, start = append(alternatives, text[start:end]), end+1
		}
		rest = after
	}
	if depth > 0 {
		return nil
	}
	return append(alternatives, text[start:])
}

// setsFlags reports whether what follows a parenthesis is like ?i).
func setsFlags(text string) bool {
	flags, ok := strings.CutPrefix(text, "?")
	return ok && strings.HasPrefix(strings.TrimLeft(flags, "imsU-"), ")")
}

func cutAssertion(text, anchor string) (assertion, rest string) {
	for _, assertion := range [...]string{anchor, `\b`} {
		if rest, ok := strings.CutPrefix(text, assertion); ok {
			return assertion, rest
		}
	}
	return "", text
}

// plainWord returns the text of an alternative that stands for itself within a setting,
// and all that is around it then. Otherwise it is nil.
func (s setting) plainWord(alternative string) ([]byte, setting) {
	if inside, ok := strings.CutPrefix(alternative, "(?:(?i)"); ok && strings.HasSuffix(inside, ")") {
		alternative, s.ignoresCase = inside[:len(inside)-1], true
	} else if rest, ok := strings.CutPrefix(alternative, "(?i)"); ok { // only one of a list starts so
		alternative, s.ignoresCase = rest, true
	}
	before, rest := cutAssertion(alternative, "^")
	word, rest := cutWord(rest)
	after, rest := cutAssertion(rest, "$")
	isTwice := before != "" && s.before != "" || after != "" && s.after != ""
	if rest != "" || isTwice || strings.ContainsRune(alternative, utf8.RuneError) {
		return nil, s
	}
	s.before, s.after = s.before+before, s.after+after
	return word, s
}

// cutWord takes the start of a regex, as far as that stands for itself.
func cutWord(text string) (word []byte, rest string) {
	for ; text != ""; text = text[1:] {
		switch text[0] {
		case '.', '+', '*', '?', '(', ')', '|', '[', '{', '^', '$':
			return word, text
		case '\\':
			if len(text) == 1 || text[1] >= utf8.RuneSelf || chars.IsAlphanumeric(text[1]) {
				return word, text
			}
			text = text[1:]
		}
		if word == nil {
			word = make([]byte, 0, len(text))
		}
		word = append(word, text[0])
	}
	return word, ""
}
