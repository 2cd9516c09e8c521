// Package backslash reads and writes the escapes \n, \xHH, \NNN, \u{H...} and their like.
package backslash

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// Each letter stands for the byte at the same place in meanings.
const (
	letters  = `ntreabfv\"`
	meanings = "\n\t\r\x1b\a\b\f\v\\\""
)

// Expand returns text with its escapes read. Any other backslash stays as typed.
func Expand(text string) []byte {
	expanded, _ := appendExpanded(nil, []byte(text), false)
	return expanded
}

// AppendUnescaped appends text with its escapes read, and those of appendOneOfC. Any other backslash is an error.
func AppendUnescaped(dst, text []byte) ([]byte, error) { return appendExpanded(dst, text, true) }

func appendExpanded(dst, text []byte, strict bool) ([]byte, error) {
	for {
		at := bytes.IndexByte(text, '\\')
		if at < 0 {
			return append(dst, text...), nil
		}
		var size int
		dst, size = appendOne(append(dst, text[:at]...), text[at:])
		if size == 1 && strict {
			var err error
			dst, size, err = appendOneOfC(dst[:len(dst)-1], text[at:])
			if err != nil {
				return dst, err
			}
		}
		text = text[at+size:]
	}
}

// appendOneOfC reads the \', \?, \uXXXX or \UXXXXXXXX that starts text, and
// returns its size. A surrogate pair is one character.
func appendOneOfC(dst, text []byte) (_ []byte, size int, err error) {
	if len(text) > 1 && (text[1] == '\'' || text[1] == '?') {
		return append(dst, text[1]), 2, nil
	}
	r, size := universalName(text)
	if size == 0 {
		return dst, 0, fmt.Errorf(`unknown or incomplete escape at %s; a backslash is written \\`, chars.Quote(text))
	}
	if utf16.IsSurrogate(r) {
		low, lowSize := universalName(text[size:])
		r = utf16.DecodeRune(r, low)
		size += lowSize
		if r == utf8.RuneError {
			return dst, 0, fmt.Errorf("half a surrogate pair stands alone at %s", chars.Quote(text))
		}
	}
	if !utf8.ValidRune(r) {
		return dst, 0, fmt.Errorf("the escape at %s names no character", chars.Quote(text))
	}
	return utf8.AppendRune(dst, r), size, nil
}

// universalName reads the \uXXXX or \UXXXXXXXX that starts text. Its size is 0 if there is none.
func universalName(text []byte) (value rune, size int) {
	wanted := 4
	if bytes.HasPrefix(text, []byte(`\U`)) {
		wanted = 8
	} else if !bytes.HasPrefix(text, []byte(`\u`)) {
		return 0, 0
	}
	value, count := digits(text[2:], 16, wanted)
	if count < wanted {
		return 0, 0
	}
	return value, 2 + count
}

// appendOne reads the backslash that starts text, and returns how many bytes
// that took: 1 if it starts no escape, and so stands for itself.
func appendOne(dst, text []byte) ([]byte, int) {
	if len(text) < 2 {
		return append(dst, '\\'), 1
	}
	if i := strings.IndexByte(letters, text[1]); i >= 0 {
		return append(dst, meanings[i]), 2
	}
	if value, size := digits(text[1:], 8, 3); size > 0 && value <= 0xFF {
		return append(dst, byte(value)), 1 + size
	}
	if value, size := digits(text[2:], 16, 2); text[1] == 'x' && size == 2 {
		return append(dst, byte(value)), 4
	}
	if rest, ok := bytes.CutPrefix(text, []byte(`\u{`)); ok {
		value, size := digits(rest, 16, 8)
		if size > 0 && bytes.HasPrefix(rest[size:], []byte("}")) && utf8.ValidRune(value) {
			return utf8.AppendRune(dst, value), size + len(`\u{}`)
		}
	}
	return append(dst, '\\'), 1
}

// AppendFirst appends what the backslash that starts text stands for, and returns its size, as appendOne does.
func AppendFirst(dst []byte, text string) ([]byte, int) {
	return appendOne(dst, []byte(text[:min(len(text), len(`\u{00000000}`))]))
}

// BracelessCodePoint returns the digits of the first \uXXXX in text, which Expand leaves, or "".
func BracelessCodePoint(text string) string {
	for at := 0; at+1 < len(text); at++ {
		if text[at] != '\\' {
			continue
		}
		at++
		next := text[at+1 : min(at+5, len(text))]
		_, size := digits([]byte(next), 16, 4)
		if text[at] == 'u' && size == 4 {
			return next
		}
	}
	return ""
}

// digits reads up to most digits from the start of text.
func digits(text []byte, base, most int) (value rune, size int) {
	for ; size < min(most, len(text)); size++ {
		digit := chars.Digit(text[size])
		if digit >= base {
			break
		}
		value = value*rune(base) + rune(digit)
	}
	return value, size
}

// AppendEscaped appends text with escapes for quotes, backslashes, controls and
// bytes that are not UTF-8.
func AppendEscaped(dst, text []byte) []byte {
	for len(text) > 0 {
		r, size := chars.First(text)
		b := text[0]
		switch {
		case r >= ' ' && r != '\\' && r != '"' && r != 0x7F && !chars.IsStray(r):
			dst = chars.Append(dst, r)
		case strings.IndexByte(meanings, b) >= 0:
			dst = append(dst, '\\', letters[strings.IndexByte(meanings, b)])
		case len(text) > 1 && chars.Digit(text[1]) < 16: // in C, \x would take that digit too
			dst = append(dst, '\\', '0'+b>>6, '0'+b>>3&7, '0'+b&7)
		default:
			dst = append(dst, '\\', 'x', chars.HexDigits[b>>4], chars.HexDigits[b&15])
		}
		text = text[size:]
	}
	return dst
}

// RegexClass returns the first \s, \d or \w of a text whose escapes are read, or "".
func RegexClass(text string) string {
	for at := 0; at+1 < len(text); at++ {
		if text[at] == '\\' {
			if strings.IndexByte("sdw", text[at+1]) >= 0 {
				return text[at : at+2]
			}
			at++
		}
	}
	return ""
}
