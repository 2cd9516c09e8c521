package search

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode"

	"strbox/core/text/chars"
)

// widen rewrites \w, \s and their negations in a valid pattern to cover
// Unicode. It also spells out \Q...\E, so that the result can be put in a group.
func widen(pattern string) string {
	var out strings.Builder
	inClass := false
	for pattern != "" {
		token := pattern[:1]
		switch {
		case strings.HasPrefix(pattern, `\Q`):
			literal, rest, _ := strings.Cut(pattern[2:], `\E`)
			out.WriteString(regexp.QuoteMeta(literal))
			pattern = rest
			continue
		case token == `\`:
			token = pattern[:2]
		case token == "[" && !inClass:
			// A bracket directly after [ or [^ is a member.
			rest := strings.TrimPrefix(strings.TrimPrefix(pattern[1:], "^"), "]")
			token, inClass = pattern[:len(pattern)-len(rest)], true
		case inClass && strings.HasPrefix(pattern, "[:") && strings.Contains(pattern[2:], ":]"):
			token = pattern[:strings.Index(pattern[2:], ":]")+len("[::]")]
		case token == "]":
			inClass = false
		}
		pattern = pattern[len(token):]
		switch members := wideMembers(token); {
		case members == "":
			out.WriteString(token)
		case inClass:
			out.WriteString(members)
		default:
			out.WriteString("[" + members + "]")
		}
	}
	return out.String()
}

// wideMembers returns what stands between the brackets of the class for \w, \W,
// \s or \S, and "" for any other token.
func wideMembers(token string) string {
	var ranges [][2]rune
	switch token {
	case `\w`, `\W`:
		ranges = rangesOf(chars.WordTables()...)
	case `\s`, `\S`:
		ranges = rangesOf(unicode.White_Space)
	default:
		return ""
	}
	var members []byte
	next := rune(0)
	for _, r := range ranges {
		if token[1] < 'a' {
			r, next = [2]rune{next, r[0] - 1}, r[1]+1
		}
		members = fmt.Appendf(members, `\x{%x}-\x{%x}`, r[0], r[1])
	}
	if token[1] < 'a' {
		members = fmt.Appendf(members, `\x{%x}-\x{%x}`, next, unicode.MaxRune)
	}
	return string(members)
}

// rangesOf returns the union of tables as sorted ranges that do not touch.
func rangesOf(tables ...*unicode.RangeTable) [][2]rune {
	var all [][2]rune
	add := func(first, last, stride rune) {
		if stride == 1 {
			all = append(all, [2]rune{first, last})
			return
		}
		for r := first; r <= last; r += stride {
			all = append(all, [2]rune{r, r})
		}
	}
	for _, table := range tables {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	slices.SortFunc(all, func(a, b [2]rune) int { return int(a[0] - b[0]) })
	merged := all[:1]
	for _, r := range all[1:] {
		if last := &merged[len(merged)-1]; r[0] <= last[1]+1 {
			last[1] = max(last[1], r[1])
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

// regexSource returns the pattern that package regexp is given, before any test for whole words.
func regexSource(pattern string, options Options) (string, error) {
	if _, err := syntax.Parse(pattern, syntax.Perl); err != nil {
		return "", badRegex(err)
	}
	source := widen(pattern)
	if options.IgnoreCase {
		source = `(?i:` + source + `)`
	}
	if options.AtStart {
		source = `\A(?:` + source + `)`
	}
	if options.AtEnd {
		source = `(?:` + source + `)\z`
	}
	return source, nil
}

func badRegex(err error) error {
	const shown = 120 // a widened class is thousands of bytes long
	problem := strings.TrimPrefix(err.Error(), "error parsing regexp: ")
	return fmt.Errorf("bad regex: %.*s; the syntax is RE2, which has no look-around or backreferences", shown, problem)
}
