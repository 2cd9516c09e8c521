package search

import (
	"fmt"
	"strconv"
	"strings"

	"strbox/core/text/backslash"
)

// A Template is the text that replaces a match.
type Template struct {
	parts []templatePart
	tail  []byte
}

// A templatePart is text, and then what a group captured; group 0 is the match.
type templatePart struct {
	text  []byte
	group int
}

// LiteralTemplate returns the Template that is just text.
func LiteralTemplate(text []byte) Template { return Template{tail: text} }

// ParseTemplate reads $0, $1, ${1}, ${name} and $$ for the groups of m and,
// if asked, backslash escapes.
func (m *Matcher) ParseTemplate(text string, escapes bool) (Template, error) {
	var t Template
	for text != "" {
		digits := text[1 : len(text)-len(strings.TrimLeft(text[1:], "0123456789"))]
		size := 1
		switch {
		case text[0] == '\\' && digits != "" && (!escapes || len(digits) == 1 && digits != "0"):
			return t, fmt.Errorf(`\%c is the form of sed; write $%[1]c for the group`, digits[0])
		case text[0] == '\\' && escapes:
			t.tail, size = backslash.AppendOne(t.tail, []byte(text[:min(len(text), len(`\u{00000000}`))]))
		case strings.HasPrefix(text, "$$"):
			t.tail = append(t.tail, '$')
			size = 2
		case text[0] == '$':
			name := digits
			size += len(digits)
			if strings.HasPrefix(text, "${") && strings.Contains(text, "}") {
				size = strings.IndexByte(text, '}') + 1
				name = text[2 : size-1]
			}
			if name == "" {
				return t, fmt.Errorf("the $ at %q names no group; write $1, ${1} or ${name}, or $$ for a dollar sign", text)
			}
			group := m.GroupNamed(name)
			if group < 0 {
				return t, fmt.Errorf("%s names a group that the regex lacks: it has %d; write ${1}0 for a digit after a group, or $$ for a dollar sign", text[:size], m.Groups())
			}
			t.parts = append(t.parts, templatePart{t.tail, group})
			t.tail = nil
		default:
			t.tail = append(t.tail, text[0])
		}
		text = text[size:]
	}
	return t, nil
}

// GroupNamed returns the group that has a name or a number, or -1. Group 0 is the match.
func (m *Matcher) GroupNamed(name string) int {
	if number, err := strconv.ParseUint(name, 10, 16); err == nil && int(number) <= m.Groups() {
		return int(number)
	}
	if m.regex == nil {
		return -1
	}
	return m.regex.plain.SubexpIndex(name)
}
