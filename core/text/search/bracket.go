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
	class, rest, err := cutBracket(pattern)
	if class == nil || err != nil {
		return 0, err
	}
	return len(pattern) - len(rest), nil
}

// A bracket is the [...] of a glob.
type bracket struct {
	negated bool
	members []member
}

// A member is a range or a named class.
// Its regex, as it would stand in brackets, is "" if it has U+FFFD or a stray byte.
type member struct {
	has   func(rune) bool
	regex string
}

// cutBracket reads the [...] that starts pattern. As in the shell, a bracket
// that is never closed is no class.
func cutBracket(pattern []byte) (class *bracket, rest []byte, err error) {
	rest, ok := bytes.CutPrefix(pattern, []byte("["))
	if !ok || bytes.IndexByte(rest, ']') < 0 {
		return nil, nil, nil
	}
	class = &bracket{negated: len(rest) > 0 && (rest[0] == '!' || rest[0] == '^')}
	if class.negated {
		rest = rest[1:]
	}
	for len(rest) > 0 && (rest[0] != ']' || len(class.members) == 0) {
		if inside, ok := bytes.CutPrefix(rest, []byte("[:")); ok {
			if name, after, ok := bytes.Cut(inside, []byte(":]")); ok {
				named := namedClass(string(name))
				if named.has == nil {
					return nil, nil, fmt.Errorf("the glob has an unknown class [:%s:]", name)
				}
				class.members, rest = append(class.members, named), after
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
		class.members = append(class.members, rangeOf(first, last))
	}
	if len(rest) == 0 {
		return nil, nil, nil
	}
	return class, rest[1:], err
}

func rangeOf(first, last rune) member {
	m := member{has: func(r rune) bool { return first <= r && r <= last }}
	if !m.has(utf8.RuneError) && !chars.IsStray(last) {
		m.regex = fmt.Sprintf(`\x{%x}-\x{%x}`, first, last)
	}
	return m
}

// has reports whether the bracket matches a character, or with fold, one of its other cases.
func (b *bracket) has(r rune, fold bool) bool {
	for variant := r; ; {
		if slices.ContainsFunc(b.members, func(m member) bool { return m.has(variant) }) {
			return !b.negated
		}
		variant = unicode.SimpleFold(variant)
		if !fold || variant == r {
			return b.negated
		}
	}
}

// regex returns "" if a member has none.
func (b *bracket) regex() string {
	regex := "["
	if b.negated {
		regex = "[^"
	}
	for _, m := range b.members {
		if m.regex == "" {
			return ""
		}
		regex += m.regex
	}
	return regex + "]"
}

func namedClass(name string) member {
	return map[string]member{
		"alnum":  {func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }, `\pL\p{Nd}`},
		"alpha":  {unicode.IsLetter, `\pL`},
		"blank":  {func(r rune) bool { return r == '\t' || unicode.Is(unicode.Zs, r) }, `\t\p{Zs}`},
		"cntrl":  {unicode.IsControl, `\p{Cc}`},
		"digit":  {func(r rune) bool { return '0' <= r && r <= '9' }, `\d`},
		"graph":  {func(r rune) bool { return unicode.IsGraphic(r) && !unicode.IsSpace(r) }, ""},
		"lower":  {unicode.IsLower, `\p{Ll}`},
		"print":  {unicode.IsGraphic, ""},
		"punct":  {func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSymbol(r) }, ""},
		"space":  {unicode.IsSpace, `\s`},
		"upper":  {unicode.IsUpper, `\p{Lu}`},
		"xdigit": {func(r rune) bool { return r < utf8.RuneSelf && chars.Digit(byte(r)) < 16 }, `\dA-Fa-f`},
	}[name]
}
