package template

import (
	"bytes"
	"fmt"

	"strbox/core/text/chars"
)

// MaxDepth is how many variables may stand one within another.
const MaxDepth = 32

// IsName reports whether text can be the name of a variable.
func IsName(text string) bool { return text != "" && nameSize([]byte(text)) == len(text) }

func nameSize(text []byte) (size int) {
	if len(text) > 0 && chars.Digit(text[0]) < 10 {
		return 0
	}
	for size < len(text) && text[size] < 0x80 && chars.IsWord(rune(text[size])) {
		size++
	}
	return size
}

// A variable takes size bytes of a template. It has no name if they are just text.
type variable struct {
	size int
	name []byte
	// operator is one of - = + ? if a word follows the name, and otherwise 0.
	// With a colon before it, an empty value counts as none.
	operator byte
	hasColon bool
	word     []byte
}

// scanAt reads what follows the @ at the start of text.
func scanAt(text []byte) variable {
	size := nameSize(text[1:])
	if size > 0 && bytes.HasPrefix(text[1+size:], []byte("@")) {
		return variable{size: len("@@") + size, name: text[1 : 1+size]}
	}
	return variable{size: 1}
}

// scanDollar reads what follows the $ at the start of text, within so many other variables.
func (f *Filler) scanDollar(text []byte, depth int) (variable, error) {
	switch size := nameSize(text[1:]); {
	case size > 0:
		return variable{size: len("$") + size, name: text[1 : 1+size]}, nil
	case bytes.HasPrefix(text, []byte("${")):
		return f.scanBraces(text, depth)
	case bytes.HasPrefix(text, []byte("$$")):
		return variable{size: len("$$")}, nil
	}
	return variable{size: 1}, nil
}

func (f *Filler) scanBraces(text []byte, depth int) (variable, error) {
	end := bytes.IndexAny(text[len("${"):], "{}\n") + len("${")
	if end < len("${") || text[end] == '\n' {
		return variable{}, neverClosed(text)
	}
	inside := text[len("${"):end]
	name, rest := inside[:nameSize(inside)], inside[nameSize(inside):]
	switch operator := operatorOf(rest); {
	case len(name) == 0:
	case operator == ":-" || operator != "" && f.POSIX:
		start := end - len(rest) + len(operator)
		end, err := f.closingBrace(text, start, depth)
		return variable{end + 1, name, operator[len(operator)-1], operator[0] == ':', text[start:end]}, err
	case text[end] == '{' && bytes.HasSuffix(inside, []byte("$")):
		return variable{}, fmt.Errorf("the ${ at %s is not closed before the next brace; "+
			"only a default can hold a variable", chars.Quote(text))
	case text[end] == '}' && len(rest) == 0:
		return variable{size: end + 1, name: name}, nil
	}
	return variable{size: 1}, nil
}

// operatorOf returns the operator of sh that starts text, such as :- or +, or "".
func operatorOf(text []byte) string {
	for _, operator := range [...]string{":-", ":=", ":+", ":?", "-", "=", "+", "?"} {
		if bytes.HasPrefix(text, []byte(operator)) {
			return operator
		}
	}
	return ""
}

// closingBrace returns the offset of the } that closes the ${ at the start of text. It looks from offset at on.
func (f *Filler) closingBrace(text []byte, at, depth int) (int, error) {
	for at < len(text) && text[at] != '\n' {
		switch text[at] {
		case '}':
			return at, nil
		case '{':
			return at, fmt.Errorf("the ${ at %s is not closed before the next brace; "+
				"a default can hold $NAME and ${NAME}, but no other brace", chars.Quote(text))
		case '$':
			if depth+1 == MaxDepth {
				return at, fmt.Errorf("the variables at %s are nested more than %d deep", chars.Quote(text), MaxDepth)
			}
			inner, err := f.scanDollar(text[at:], depth+1)
			if err != nil {
				return at, err
			}
			at += inner.size
		default:
			at++
		}
	}
	return at, neverClosed(text)
}

func neverClosed(text []byte) error {
	return fmt.Errorf("the ${ at %s is never closed; write $$ for a dollar sign", chars.Quote(text))
}

// Unfilled returns the first form of a template that a shell would fill and the Filler copies, or nil.
// Those are ${A-x}, ${A:?x} and their kin, or with POSIX ${A%x}, ${#A} and theirs.
func (f *Filler) Unfilled(text []byte) []byte {
	for {
		at := bytes.IndexByte(text, '$')
		if at < 0 {
			return nil
		}
		form := text[at:]
		if inside, ok := bytes.CutPrefix(form, []byte("${")); ok && f.leavesUnfilled(inside) {
			if end := bytes.IndexByte(form, '}'); end >= 0 {
				return form[:end+1]
			}
			return form
		}
		text = bytes.TrimPrefix(form[1:], []byte("$"))
	}
}

// leavesUnfilled looks at what follows a ${.
func (f *Filler) leavesUnfilled(text []byte) bool {
	inside := bytes.TrimLeft(text, "#!")
	name, rest := inside[:nameSize(inside)], inside[nameSize(inside):]
	switch operator := operatorOf(rest); {
	case len(name) == 0 || !f.fills(name):
		return false
	case len(inside) < len(text):
		return f.POSIX
	case !f.POSIX:
		return operator != "" && operator != ":-"
	default:
		return operator == "" && len(rest) > 0 && bytes.IndexByte([]byte("%#/^,:@["), rest[0]) >= 0
	}
}

// IsOnlyVariables reports whether text is variables, with nothing but spaces, commas and colons between them.
func IsOnlyVariables(text []byte) bool {
	for len(text) > 0 && text[0] == '$' {
		v, err := new(Filler).scanDollar(text, 0)
		if err != nil || v.name == nil || v.operator != 0 {
			return false
		}
		if text = bytes.TrimLeft(text[v.size:], " ,:"); len(text) == 0 {
			return true
		}
	}
	return false
}
