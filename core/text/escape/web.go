package escape

import (
	"bytes"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// escapeURL leaves only the unreserved characters of RFC 3986.
func escapeURL(dst, text []byte) []byte {
	const digits = "0123456789ABCDEF"
	for _, b := range text {
		if chars.IsAlphanumeric(b) || b == '-' || b == '.' || b == '_' || b == '~' {
			dst = append(dst, b)
		} else {
			dst = append(dst, '%', digits[b>>4], digits[b&15])
		}
	}
	return dst
}

// escapeForm is escapeURL with a plus for a space.
func escapeForm(dst, text []byte) []byte {
	for {
		word, rest, more := bytes.Cut(text, []byte(" "))
		dst = escapeURL(dst, word)
		if !more {
			return dst
		}
		dst = append(dst, '+')
		text = rest
	}
}

func unescapeURL(dst, text []byte) ([]byte, error) { return unescapePercents(dst, text, '+') }

func unescapeForm(dst, text []byte) ([]byte, error) { return unescapePercents(dst, text, ' ') }

// unescapePercents reads %HH, and writes plus for each plus sign.
func unescapePercents(dst, text []byte, plus byte) ([]byte, error) {
	for {
		plain, _, found := bytes.Cut(text, []byte("%"))
		if plus == '+' {
			dst = vector.Append(dst, plain)
		} else {
			dst = vector.AppendSwapped(dst, plain, '+', plus)
		}
		if !found {
			return dst, nil
		}
		for text = text[len(plain):]; len(text) > 0 && text[0] == '%'; text = text[len("%HH"):] {
			if len(text) < len("%HH") || chars.Digit(text[1]) >= 16 || chars.Digit(text[2]) >= 16 {
				return dst, malformed("% is not followed by two hex digits", text)
			}
			dst = append(dst, byte(chars.Digit(text[1])<<4|chars.Digit(text[2])))
		}
	}
}

func escapeHTML(dst, text []byte) []byte {
	for _, b := range text {
		switch b {
		case '&':
			dst = append(dst, "&amp;"...)
		case '<':
			dst = append(dst, "&lt;"...)
		case '>':
			dst = append(dst, "&gt;"...)
		case '"':
			dst = append(dst, "&quot;"...)
		case '\'':
			dst = append(dst, "&#39;"...)
		default:
			dst = append(dst, b)
		}
	}
	return dst
}

// unescapeHTML reads the character references of HTML5. An ampersand that
// starts none, as in AT&T or R&D;, is text.
func unescapeHTML(dst, text []byte) ([]byte, error) {
	for {
		at := bytes.IndexByte(text, '&')
		if at < 0 {
			return append(dst, text...), nil
		}
		dst = append(dst, text[:at]...)
		text = text[at:]
		numeric := bytes.HasPrefix(text, []byte("&#"))
		end := 1
		if numeric {
			end++
		}
		for end < len(text) && chars.IsAlphanumeric(text[end]) {
			end++
		}
		closed := end > 1 && end < len(text) && text[end] == ';'
		if !closed && !numeric {
			dst = append(dst, text[:end]...)
			text = text[end:]
			continue
		}
		if !closed {
			return dst, malformed("a character reference lacks its semicolon", text)
		}
		reference := string(text[:end+1])
		meaning := lookUpReference(reference)
		if numeric && !namesCharacter(reference[2:end]) {
			return dst, malformed("unknown character reference", text)
		}
		// The library leaves an unknown name as it is, or reads only its start.
		if len(meaning) > 1 && strings.HasSuffix(meaning, ";") {
			meaning = reference
		}
		dst = append(dst, meaning...)
		text = text[end+1:]
	}
}

// lookUpReference adds the two names of HTML5 that package html leaves out,
// since their text is longer than they are.
func lookUpReference(reference string) string {
	switch reference {
	case "&nLt;":
		return "\u226A\u20D2"
	case "&nGt;":
		return "\u226B\u20D2"
	}
	return html.UnescapeString(reference)
}

func namesCharacter(digits string) bool {
	base := 10
	if strings.HasPrefix(digits, "x") || strings.HasPrefix(digits, "X") {
		base = 16
		digits = digits[1:]
	}
	value, err := strconv.ParseInt(digits, base, 32)
	return err == nil && value > 0 && utf8.ValidRune(rune(value))
}
