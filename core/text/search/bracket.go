package search

import (
	"bytes"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/chars"
)

func cutGlobChar(pattern []byte) (r rune, rest []byte) {
	if pattern[0] == '\\' && len(pattern) > 1 {
		pattern = pattern[1:]
	}
	r, size := chars.First(pattern)
	return r, pattern[size:]
}

// BracketSize returns the length of the class that starts a Glob, or 0 if none does.
func BracketSize(pattern []byte) (int, error) {
	class, rest, err := cutBracket(pattern, false)
	if class == nil || err != nil {
		return 0, err
	}
	return len(pattern) - len(rest), nil
}

// cutBracket reads the [...] that starts pattern. As in the shell, a bracket
// that is never closed is no class.
func cutBracket(pattern []byte, fold bool) (class func(rune) bool, rest []byte, err error) {
	rest, ok := bytes.CutPrefix(pattern, []byte("["))
	if !ok {
		return nil, nil, nil
	}
	negated := len(rest) > 0 && (rest[0] == '!' || rest[0] == '^')
	if negated {
		rest = rest[1:]
	}
	var members []func(rune) bool
	for len(rest) > 0 && (rest[0] != ']' || len(members) == 0) {
		if inside, ok := bytes.CutPrefix(rest, []byte("[:")); ok {
			if name, after, ok := bytes.Cut(inside, []byte(":]")); ok {
				member := namedClass(string(name))
				if member == nil {
					return nil, nil, fmt.Errorf("the glob has an unknown class [:%s:]", name)
				}
				members = append(members, member)
				rest = after
				continue
			}
		}
		var first rune
		first, rest = cutGlobChar(rest)
		last := first
		if len(rest) > 1 && rest[0] == '-' && rest[1] != ']' {
			last, rest = cutGlobChar(rest[1:])
			if last < first {
				err = fmt.Errorf("the range %c-%c of the glob runs backwards", first, last)
			}
		}
		members = append(members, func(r rune) bool { return first <= r && r <= last })
	}
	if len(rest) == 0 {
		return nil, nil, nil
	}
	return func(r rune) bool {
		for variant := r; ; {
			if slices.ContainsFunc(members, func(has func(rune) bool) bool { return has(variant) }) {
				return !negated
			}
			variant = unicode.SimpleFold(variant)
			if !fold || variant == r {
				return negated
			}
		}
	}, rest[1:], err
}

func namedClass(name string) func(rune) bool {
	return map[string]func(rune) bool{
		"alnum":  func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) },
		"alpha":  unicode.IsLetter,
		"blank":  func(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) },
		"cntrl":  unicode.IsControl,
		"digit":  func(r rune) bool { return '0' <= r && r <= '9' },
		"graph":  func(r rune) bool { return unicode.IsGraphic(r) && !unicode.IsSpace(r) },
		"lower":  unicode.IsLower,
		"print":  unicode.IsGraphic,
		"punct":  func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) },
		"space":  unicode.IsSpace,
		"upper":  unicode.IsUpper,
		"xdigit": func(r rune) bool { return r < utf8.RuneSelf && chars.Digit(byte(r)) < 16 },
	}[name]
}
