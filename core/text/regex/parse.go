package regex

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/chars"
)

//go:generate go run ./gen

// mostWordClasses is how often a regex can surely have \w or \W. Package syntax holds all ranges of each.
const mostWordClasses = 5000

// parse reads a pattern in RE2 syntax, with \w and \s for all of Unicode.
func parse(pattern string, options Options) (*syntax.Regexp, error) {
	tree, err := Check(pattern)
	if err != nil {
		return nil, err
	}
	// As in Check, that spares the time and memory.
	if wordClassesIn(pattern) > mostWordClasses*6/5 {
		return nil, explain(&syntax.Error{Code: syntax.ErrLarge})
	}
	if widened := source(pattern, options); widened != pattern {
		return Check(widened)
	}
	return tree, nil
}

// Check returns the tree of a pattern as package syntax reads it, with \w and \s for ASCII alone.
func Check(pattern string) (*syntax.Regexp, error) {
	// Package syntax would refuse it too, but only after it has taken much time and memory.
	if len(pattern) > 6*MaxSize && operatorsIn(pattern) > 6*MaxSize {
		return nil, explain(&syntax.Error{Code: syntax.ErrLarge})
	}
	tree, err := syntax.Parse(pattern, syntax.Perl)
	return tree, explain(err)
}

func operatorsIn(pattern string) (count int) {
	for _, operator := range `(|*+?{[.^$\` {
		count += strings.Count(pattern, string(operator))
	}
	return count
}

// Measure takes the result of Check. It tells about how many parts and ranges of characters the Regex will have.
func Measure(pattern string, tree *syntax.Regexp) (parts, ranges int) {
	return sizeOf(tree), rangesIn(tree) + wordClassesIn(pattern)*len(wordRanges)/2
}

func rangesIn(tree *syntax.Regexp) (count int) {
	if tree.Op == syntax.OpCharClass {
		return len(tree.Rune) / 2
	}
	for _, sub := range tree.Sub {
		count += rangesIn(sub)
	}
	return count
}

func wordClassesIn(pattern string) int {
	escapes := strings.ReplaceAll(pattern, `\\`, "")
	return strings.Count(escapes, `\w`) + strings.Count(escapes, `\W`)
}

// Enclose returns a valid pattern as an alternative that can stand beside others.
func Enclose(pattern string) string {
	if !strings.Contains(pattern, "(?") && !strings.Contains(pattern, `\Q`) {
		return pattern
	}
	if strings.Contains(pattern, `\Q`) {
		if _, err := Check("(?:" + pattern + ")"); err != nil {
			pattern += `\E`
		}
	}
	return "(?:" + pattern + ")"
}

// explain gives an error of package syntax the limit or the hint that fits it.
func explain(err error) error {
	const shown = 120
	problem, ok := errors.AsType[*syntax.Error](err)
	if !ok {
		return err
	}
	hint := ""
	switch code, part := problem.Code, problem.Expr; {
	case code == syntax.ErrLarge:
		return fmt.Errorf("the regex is too large: it may have up to %d parts, "+
			`and up to %d classes such as \w or \pL; use several calls`, MaxSize, mostWordClasses)
	case code == syntax.ErrNestingDepth:
		return errors.New("the regex is nested too deeply: it may have up to 1000 levels")
	case code == syntax.ErrInvalidRepeatSize:
		hint = "; a repeat can be at most 1000, as can the product of nested ones, and its smaller number comes first"
	case isLookAround(part):
		hint = "; the syntax is RE2, which has no look-around; " +
			"put that text in a group, and write the group back with $1"
	case code == syntax.ErrInvalidEscape && isBackreference(part):
		hint = "; the syntax is RE2, which has no backreferences"
	}
	return fmt.Errorf("bad regex: %s: `%.*s`%s", problem.Code, shown, problem.Expr, hint)
}

func isLookAround(part string) bool {
	starts := []string{"(?=", "(?!", "(?<=", "(?<!"}
	return slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(part, start) })
}

func isBackreference(escape string) bool {
	return escape == `\k` || escape == `\g` || len(escape) == 2 && chars.Digit(escape[1]) < 10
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

// widen spells out \w, \s and their negations in a valid pattern.
// It also closes a last \Q, so that the result can be put in a group.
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
