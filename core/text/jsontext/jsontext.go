// Package jsontext reads and writes JSON strings and flat arrays. Unlike
// encoding/json it never turns a byte into U+FFFD, and it allocates nothing.
package jsontext

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// Each letter stands for the byte at the same place in meanings.
const (
	letters  = `"\ntrbf/`
	meanings = "\"\\\n\t\r\b\f/"
)

const whiteSpace = " \t\r\n"

// AppendString appends text as a JSON string. Bytes that are not UTF-8 stay as they are.
func AppendString(dst, text []byte) []byte {
	dst = append(dst, '"')
	done := 0
	for at, b := range text {
		if b >= ' ' && b != '"' && b != '\\' {
			continue
		}
		dst = append(dst, text[done:at]...)
		done = at + 1
		if i := strings.IndexByte(meanings, b); i >= 0 {
			dst = append(dst, '\\', letters[i])
		} else {
			dst = append(dst, '\\', 'u', '0', '0', chars.HexDigits[b>>4], chars.HexDigits[b&15])
		}
	}
	return append(append(dst, text[done:]...), '"')
}

// AppendUnquoted appends the text of the one JSON string that quoted holds.
func AppendUnquoted(dst, quoted []byte) ([]byte, error) {
	quoted = bytes.Trim(quoted, whiteSpace)
	if !bytes.HasPrefix(quoted, []byte(`"`)) || !json.Valid(quoted) {
		return dst, malformed("a JSON string in double quotes", quoted)
	}
	dst, _, err := cutString(dst, quoted)
	return dst, err
}

// EachElement hands visit the elements of a JSON array: a string as its text,
// null as empty text, and a number or a boolean as it is written. scratch holds
// each string in turn.
func EachElement(array []byte, scratch *[]byte, visit func(element []byte) error) error {
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(array, whiteSpace), []byte("["))
	if !ok || !json.Valid(array) {
		return malformed("a JSON array", array)
	}
	for {
		var element []byte
		var err error
		rest = bytes.TrimLeft(rest, ","+whiteSpace)
		switch rest[0] {
		case ']':
			return nil
		case '[', '{':
			return fmt.Errorf("the array holds an array or an object at %s; only flat arrays can be joined",
				chars.Quote(rest))
		case '"':
			*scratch, rest, err = cutString((*scratch)[:0], rest)
			element = *scratch
		case 'n':
			rest = rest[len("null"):]
		default:
			end := bytes.IndexAny(rest, ",]"+whiteSpace)
			element, rest = rest[:end], rest[end:]
		}
		if err == nil {
			err = visit(element)
		}
		if err != nil {
			return err
		}
	}
}

func malformed(want string, text []byte) error {
	if err := json.Compact(new(bytes.Buffer), text); err != nil {
		return fmt.Errorf("%s is not %s: %w", chars.Quote(text), want, err)
	}
	return fmt.Errorf("%s is not %s", chars.Quote(text), want)
}

// cutString appends the string that starts text, which is valid JSON.
func cutString(dst, text []byte) (extended, rest []byte, err error) {
	for at := 1; ; {
		start := at
		for text[at] != '"' && text[at] != '\\' {
			at++
		}
		dst = append(dst, text[start:at]...)
		switch {
		case text[at] == '"':
			return dst, text[at+1:], nil
		case text[at+1] != 'u':
			dst = append(dst, meanings[strings.IndexByte(letters, text[at+1])])
			at += 2
			continue
		}
		r := codeUnit(text[at:])
		if utf16.IsSurrogate(r) {
			r = utf16.DecodeRune(r, codeUnit(text[at+6:]))
			if r == utf8.RuneError {
				return dst, nil, fmt.Errorf("%s is half of a surrogate pair, and no character", text[at:at+6])
			}
			at += 6
		}
		dst = utf8.AppendRune(dst, r)
		at += 6
	}
}

// codeUnit reads the \uXXXX that starts text, and gives 0 if there is none.
func codeUnit(text []byte) (unit rune) {
	if bytes.HasPrefix(text, []byte(`\u`)) {
		for _, digit := range text[2:6] {
			unit = unit<<4 | rune(chars.Digit(digit))
		}
	}
	return unit
}
