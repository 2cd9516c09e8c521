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
	// convert, if not nil, appends what stands for the captured text.
	convert func(dst, captured []byte) []byte
}

// A Style is a way to write a group, which a template asks for as ${1:Name}.
type Style struct {
	Name   string
	Append func(dst, captured []byte) []byte
}

func styleNamed(name string, styles []Style) (Style, error) {
	var names []string
	for _, style := range styles {
		if style.Name == name {
			return style, nil
		}
		names = append(names, style.Name)
	}
	return Style{}, fmt.Errorf("%q is no style; use one of %s", name, strings.Join(names, ", "))
}

// LiteralTemplate returns the Template that is just text.
func LiteralTemplate(text []byte) Template { return Template{tail: text} }

// ParseTemplate reads $0, $1, ${1}, ${name}, ${1:STYLE} and $$ for the groups of
// m and, if asked, backslash escapes.
func (m *Matcher) ParseTemplate(text string, escapes bool, styles ...Style) (Template, error) {
	var t Template
	for text != "" {
		digits := text[1 : len(text)-len(strings.TrimLeft(text[1:], "0123456789"))]
		size := 1
		switch {
		case text[0] == '\\' && digits != "" && (!escapes || len(digits) == 1 && digits != "0"):
			return t, fmt.Errorf(`\%c is the form of sed; write $%[1]c for the group`, digits[0])
		case text[0] == '\\' && escapes:
			t.tail, size = backslash.AppendFirst(t.tail, text)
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
			name, styleName, isStyled := strings.Cut(name, ":")
			if name == "" {
				return t, fmt.Errorf("the $ at %q names no group; "+
					"write $1, ${1} or ${name}, or $$ for a dollar sign", text)
			}
			group := m.GroupNamed(name)
			if group < 0 {
				return t, fmt.Errorf("%s names a group that the regex lacks: it has %d; "+
					"write ${1}0 for a digit after a group, or $$ for a dollar sign", text[:size], m.Groups())
			}
			part := templatePart{text: t.tail, group: group}
			if isStyled {
				style, err := styleNamed(styleName, styles)
				if err != nil {
					return t, fmt.Errorf("in %s, %w", text[:size], err)
				}
				part.convert = style.Append
			}
			t.parts = append(t.parts, part)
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
	return m.finder.groupNamed(name)
}
