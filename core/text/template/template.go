// Package template fills in variables, written as $NAME or @NAME@.
package template

import (
	"bytes"
	"fmt"

	"strbox/core/text/chars"
	"strbox/core/text/limit"
)

// A Filler fills templates. It never scans a value again.
type Filler struct {
	Values map[string]string
	// At fills @NAME@, and otherwise $NAME, ${NAME} and ${NAME:-default}.
	At bool
	// KeepUnset leaves a name without a value as it is written. Otherwise that is an error.
	KeepUnset bool
	// Escape appends a value as it shall stand in the result.
	Escape func(dst, value []byte) ([]byte, error)
	Limit  limit.Bytes

	value []byte
}

// Sign returns the byte that starts each variable.
func (f *Filler) Sign() byte {
	if f.At {
		return '@'
	}
	return '$'
}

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
	// fallback is nil if there is none.
	fallback []byte
}

// Append appends a template with its variables filled.
func (f *Filler) Append(dst, text []byte) ([]byte, error) {
	base := len(dst)
	for {
		at := bytes.IndexByte(text, f.Sign())
		if at < 0 {
			return append(dst, text...), nil
		}
		dst, text = append(dst, text[:at]...), text[at:]
		v, err := f.scan(text)
		if err != nil {
			return dst, err
		}
		value, isSet := f.Values[string(v.name)]
		switch {
		case v.name == nil:
			dst = append(dst, f.Sign())
		case value == "" && v.fallback != nil:
			dst, err = f.Escape(dst, v.fallback)
		case isSet:
			f.value = append(f.value[:0], value...)
			dst, err = f.Escape(dst, f.value)
		case f.KeepUnset:
			// Its last byte is scanned again, since an @ there may open the next name.
			v.size--
			dst = append(dst, text[:v.size]...)
		default:
			return dst, fmt.Errorf("%s is not set; give it with --set %[1]s=VALUE or in the environment, or use --keep-unset", v.name)
		}
		if err != nil {
			return dst, fmt.Errorf("the value of %s: %w", v.name, err)
		}
		if err := f.Limit.Check(len(dst) - base); err != nil {
			return dst, err
		}
		text = text[v.size:]
	}
}

// scan reads what follows the sign at the start of text.
func (f *Filler) scan(text []byte) (variable, error) {
	if !f.At && bytes.HasPrefix(text, []byte("${")) {
		return scanBraces(text)
	}
	name := text[1:][:nameSize(text[1:])]
	rest := text[1+len(name):]
	switch {
	case len(name) > 0 && !f.At:
		return variable{size: len("$") + len(name), name: name}, nil
	case len(name) > 0 && bytes.HasPrefix(rest, []byte("@")):
		return variable{size: len("@@") + len(name), name: name}, nil
	case !f.At && bytes.HasPrefix(text, []byte("$$")):
		return variable{size: len("$$")}, nil
	}
	return variable{size: 1}, nil
}

func scanBraces(text []byte) (variable, error) {
	end := bytes.IndexAny(text[len("${"):], "{}\n") + len("${")
	if end < len("${") || text[end] == '\n' {
		return variable{}, fmt.Errorf("the ${ at %s is never closed; write $$ for a dollar sign", chars.Quote(text))
	}
	inside := text[len("${"):end]
	name, rest := inside[:nameSize(inside)], inside[nameSize(inside):]
	fallback, hasFallback := bytes.CutPrefix(rest, []byte(":-"))
	switch {
	case len(name) == 0:
	case text[end] == '{' && (hasFallback || bytes.HasSuffix(inside, []byte("$"))):
		return variable{}, fmt.Errorf("the ${ at %s is not closed before the next brace; variables cannot be nested", chars.Quote(text))
	case text[end] == '}' && len(rest) == 0:
		return variable{size: end + 1, name: name}, nil
	case hasFallback:
		return variable{size: end + 1, name: name, fallback: fallback}, nil
	}
	return variable{size: 1}, nil
}
