package regex

import (
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/chars"
)

//go:generate go run ./gen

// parse reads a pattern in RE2 syntax, with \w and \s for all of Unicode.
func parse(pattern string, options Options) (*syntax.Regexp, error) {
	tree, err := syntax.Parse(pattern, syntax.Perl)
	if err == nil {
		if widened := source(pattern, options); widened != pattern {
			tree, err = syntax.Parse(widened, syntax.Perl)
		}
	}
	if err != nil {
		const shown = 120 // a widened class is thousands of bytes long
		problem := strings.TrimPrefix(err.Error(), "error parsing regexp: ")
		return nil, fmt.Errorf("bad regex: %.*s; the syntax is RE2, which has no look-around or backreferences", shown, problem)
	}
	return tree, nil
}

// source returns a valid pattern as package syntax must get it, with all options but Word.
func source(pattern string, options Options) string {
	pattern = widen(pattern)
	if options.IgnoreCase {
		pattern = `(?i:` + pattern + `)`
	}
	if options.AtStart {
		pattern = `\A(?:` + pattern + `)`
	}
	if options.AtEnd {
		pattern = `(?:` + pattern + `)\z`
	}
	return pattern
}

// widen spells out \w, \s and their negations in a valid pattern. It also closes a last \Q, so that the result can be put in a group.
func widen(pattern string) string {
	var out []byte
	inClass := false
	for pattern != "" {
		token := pattern[:1]
		switch {
		case strings.HasPrefix(pattern, `\Q`):
			if !strings.Contains(pattern[2:], `\E`) {
				pattern += `\E`
			}
			token = pattern[:strings.Index(pattern[2:], `\E`)+len(`\Q\E`)]
		case token == `\`:
			token = pattern[:2]
		case token == "[" && !inClass:
			// A bracket directly after [ or [^ is a member.
			rest := strings.TrimPrefix(strings.TrimPrefix(pattern[1:], "^"), "]")
			token = pattern[:len(pattern)-len(rest)]
			inClass = true
		case inClass && strings.HasPrefix(pattern, "[:") && strings.Contains(pattern[2:], ":]"):
			token = pattern[:strings.Index(pattern[2:], ":]")+len("[::]")]
		case token == "]":
			inClass = false
		}
		pattern = pattern[len(token):]
		switch ranges := rangesOfEscape(token); {
		case ranges == nil:
			out = append(out, token...)
		case inClass:
			out = appendMembers(out, ranges)
		default:
			// These classes have all cases already, and to fold them would take milliseconds.
			out = append(appendMembers(append(out, "(?-i:["...), ranges), "])"...)
		}
	}
	return string(out)
}

// rangesOfEscape returns those of \w, \W, \s or \S, and nil for any other token.
func rangesOfEscape(token string) []rune {
	switch token {
	case `\w`:
		return wordRanges
	case `\W`:
		return complement(wordRanges)
	case `\s`:
		return spaceRanges
	case `\S`:
		return complement(spaceRanges)
	}
	return nil
}

// complement takes ranges that have neither the first code point nor the last.
func complement(ranges []rune) []rune {
	others := append(make([]rune, 0, len(ranges)+2), 0)
	for i := 0; i < len(ranges); i += 2 {
		others = append(others, ranges[i]-1, ranges[i+1]+1)
	}
	return append(others, unicode.MaxRune)
}

// appendMembers appends ranges as they stand between brackets. None starts or ends with a surrogate.
func appendMembers(dst []byte, ranges []rune) []byte {
	dst = slices.Grow(dst, len(ranges)*utf8.UTFMax)
	for i, r := range ranges {
		if i%2 == 1 {
			dst = append(dst, '-')
		}
		if r < utf8.RuneSelf {
			dst = append(dst, '\\', 'x', chars.HexDigits[r>>4], chars.HexDigits[r&15])
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}
