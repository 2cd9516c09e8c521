package gitignore

import (
	"strings"

	"strbox/core/text/chars"
)

// cutClass reads what follows a [. The class is nil if it is malformed.
func cutClass(pattern string, ignoreCase bool) (class *chars.ByteSet, rest string) {
	class = &chars.ByteSet{}
	addRange := func(first, last byte) {
		class.AddRange(first, last)
		if first, last = max(first, 'A'), min(last, 'Z'); ignoreCase && first <= last {
			class.AddRange(first+'a'-'A', last+'a'-'A')
		}
	}
	negated := strings.HasPrefix(pattern, "!") || strings.HasPrefix(pattern, "^")
	if negated {
		pattern = pattern[1:]
	}
	for rest = pattern; rest != ""; {
		if rest[0] == ']' && len(rest) < len(pattern) {
			if negated {
				*class = class.Complement()
			}
			return class, rest[1:]
		}
		if name, after, ok := cutClassName(rest); ok {
			ranges := namedRanges(name)
			if ranges == "" {
				return nil, ""
			}
			for i := 0; i < len(ranges); i += 2 {
				addRange(ranges[i], ranges[i+1])
			}
			rest = after
			continue
		}
		var first, last byte
		first, rest = cutMember(rest)
		// A range that runs backwards still has its first byte.
		class.AddRange(first, first)
		if len(rest) > 1 && rest[0] == '-' && rest[1] != ']' {
			last, rest = cutMember(rest[1:])
			addRange(first, last)
		}
	}
	return nil, ""
}

func cutMember(pattern string) (member byte, rest string) {
	if pattern[0] == '\\' && len(pattern) > 1 {
		pattern = pattern[1:]
	}
	return pattern[0], pattern[1:]
}

// cutClassName reads the [:name:] that starts pattern.
func cutClassName(pattern string) (name, rest string, ok bool) {
	inside, opened := strings.CutPrefix(pattern, "[:")
	if !opened {
		return "", "", false
	}
	inside, rest, closed := strings.Cut(inside, "]")
	name, ok = strings.CutSuffix(inside, ":")
	return name, rest, ok && closed
}

// namedRanges gives the first and the last byte of each range of a class.
func namedRanges(name string) string {
	return map[string]string{
		"alnum":  "09AZaz",
		"alpha":  "AZaz",
		"blank":  "\t\t  ",
		"cntrl":  "\x00\x1f\x7f\x7f",
		"digit":  "09",
		"graph":  "!~",
		"lower":  "az",
		"print":  " ~",
		"punct":  "!/:@[`{~",
		"space":  "\t\n\r\r  ",
		"upper":  "AZ",
		"xdigit": "09AFaf",
	}[name]
}
