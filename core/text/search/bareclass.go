package search

import (
	"slices"
	"strings"
)

var classNames = []string{
	"alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph",
	"lower", "print", "punct", "space", "upper", "word", "xdigit",
}

// cutClassName takes a name such as :space:] off what follows a bracket.
func cutClassName(text string) (name, rest string, ok bool) {
	const longest = len(":^xdigit:]")
	inside, hasColon := strings.CutPrefix(text[:min(len(text), longest)], ":")
	name, _, isClosed := strings.Cut(inside, ":]")
	if !hasColon || !isClosed || !slices.Contains(classNames, strings.TrimPrefix(name, "^")) {
		return "", text, false
	}
	return name, text[len(":"+name+":]"):], true
}

// ClassIn returns the first class such as [:space:] in a set of characters, or "".
func ClassIn(set string) string {
	for _, part := range strings.Split(set, "[")[1:] {
		if name, _, ok := cutClassName(part); ok {
			return "[:" + name + ":]"
		}
	}
	return ""
}

// BareClass returns the first class of a valid regex that has single brackets, as in [:space:], and its right form.
// Both may be "".
func BareClass(regex string) (class, meant string) {
	for rest := regex; rest != ""; {
		switch {
		case strings.HasPrefix(rest, `\Q`):
			_, rest, _ = strings.Cut(rest, `\E`)
		case rest[0] == '\\':
			rest = rest[min(len(`\x`), len(rest)):]
		case rest[0] == '[':
			inside := strings.TrimPrefix(rest[1:], "^")
			opening := rest[:len(rest)-len(inside)]
			if name, _, ok := cutClassName(inside); ok {
				return opening + ":" + name + ":]", opening + "[:" + name + ":]]"
			}
			rest = skipBrackets(inside)
		default:
			rest = rest[1:]
		}
	}
	return "", ""
}

// skipBrackets returns what follows the brackets whose first member starts text.
func skipBrackets(text string) string {
	for text = strings.TrimPrefix(text, "]"); text != "" && text[0] != ']'; {
		switch first := text[0]; {
		case first == '\\':
			text = text[min(len(`\x`), len(text)):]
		case first == '[':
			_, text, _ = cutClassName(text[1:])
		default:
			text = text[1:]
		}
	}
	return strings.TrimPrefix(text, "]")
}
