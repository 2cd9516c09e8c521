package escape

import (
	"strings"
	"unicode/utf8"

	"strbox/core/text/chars"
)

func isRegexOperator(b byte) bool {
	return !chars.IsAlphanumeric(b) && strings.IndexByte(`\.+*?()|[]{}^$`, b) >= 0
}

func escapeRegex(dst, text []byte) []byte {
	for _, b := range text {
		switch {
		case b == '\n':
			dst = append(dst, `\n`...)
		case b == '\r':
			dst = append(dst, `\r`...)
		case isRegexOperator(b):
			dst = append(dst, '\\', b)
		default:
			dst = append(dst, b)
		}
	}
	return dst
}

// unescapeRegex reads a regex that matches just one text, written with escaped
// punctuation and line ends.
func unescapeRegex(dst, text []byte) ([]byte, error) {
	for at := 0; at < len(text); at++ {
		b := text[at]
		if isRegexOperator(b) {
			var ok bool
			b, ok = escapedByte(text[at:])
			if !ok {
				return dst, malformed("not literal text: an operator or an unknown escape stands", text[at:])
			}
			at++
		}
		dst = append(dst, b)
	}
	return dst, nil
}

// escapedByte reads the escape of two bytes that starts text, if there is one.
func escapedByte(text []byte) (b byte, ok bool) {
	if len(text) < 2 || text[0] != '\\' {
		return 0, false
	}
	switch text[1] {
	case 'n':
		return '\n', true
	case 'r':
		return '\r', true
	}
	return text[1], text[1] < utf8.RuneSelf && !chars.IsAlphanumeric(text[1])
}
