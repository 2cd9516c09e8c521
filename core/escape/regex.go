package escape

import (
	"strings"
	"unicode/utf8"
)

func isRegexOperator(b byte) bool {
	return !isAlphanumeric(b) && strings.IndexByte(`\.+*?()|[]{}^$`, b) >= 0
}

func escapeRegex(dst, text []byte) []byte {
	for _, b := range text {
		if isRegexOperator(b) {
			dst = append(dst, '\\')
		}
		dst = append(dst, b)
	}
	return dst
}

// unescapeRegex reads a regex that matches just one text, written with escaped punctuation.
func unescapeRegex(dst, text []byte) ([]byte, error) {
	for at := 0; at < len(text); at++ {
		switch {
		case text[at] == '\\' && at+1 < len(text) && text[at+1] < utf8.RuneSelf && !isAlphanumeric(text[at+1]):
			at++
		case isRegexOperator(text[at]):
			return dst, malformed("not literal text: an operator or an unknown escape stands", text[at:])
		}
		dst = append(dst, text[at])
	}
	return dst, nil
}
