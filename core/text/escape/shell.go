package escape

import (
	"bytes"
	"errors"
	"strings"

	"strbox/core/text/chars"
)

// isBareWord reports whether every shell takes text as it stands. A leading =
// is special in zsh.
func isBareWord(text []byte) bool {
	for _, b := range text {
		if !chars.IsAlphanumeric(b) && strings.IndexByte("_-./,:@%+=", b) < 0 {
			return false
		}
	}
	return len(text) > 0 && text[0] != '='
}

func escapeShell(dst, text []byte) ([]byte, error) {
	if isBareWord(text) {
		return append(dst, text...), nil
	}
	return appendQuoted(dst, text, "$")
}

// ShellWord returns an argument of a program as a shell would take it.
func ShellWord(argument string) string {
	word, _ := escapeShell(nil, []byte(argument)) // only NUL fails, which no argument has
	return string(word)
}

// escapeRecipe also quotes a word that make would take for a prefix of the recipe line.
func escapeRecipe(dst, text []byte) ([]byte, error) {
	if isBareWord(text) && strings.IndexByte("@-+", text[0]) < 0 {
		return append(dst, text...), nil
	}
	if bytes.IndexByte(text, '\n') >= 0 {
		return dst, errors.New("a line of a make recipe cannot hold a newline; " +
			"pass such text in a file or the environment")
	}
	return appendQuoted(dst, text, "$$")
}

func appendQuoted(dst, text []byte, dollar string) ([]byte, error) {
	dst = append(dst, '\'')
	for _, b := range text {
		switch b {
		case 0:
			return dst, errors.New("a shell word cannot hold NUL; use the style c, hex or base64")
		case '\'':
			dst = append(dst, `'\''`...)
		case '$':
			dst = append(dst, dollar...)
		default:
			dst = append(dst, b)
		}
	}
	return append(dst, '\''), nil
}

// unescapeShell reads one word with all three kinds of quoting. It expands
// nothing, so what the shell would expand or split is an error. dst may end
// where word starts.
func unescapeShell(dst, word []byte) ([]byte, error) {
	if bytes.IndexByte(word, 0) >= 0 {
		return dst, errors.New("a shell word cannot hold NUL")
	}
	var quote byte
	for at := 0; at < len(word); at++ {
		switch b := word[at]; {
		case b == quote:
			quote = 0
		case quote == '\'':
			dst = append(dst, b)
		case quote == 0 && (b == '\'' || b == '"'):
			quote = b
		case b == '\\' && at+1 == len(word):
			return dst, errors.New("the word ends in a backslash that escapes nothing")
		case b == '\\' && (quote == 0 || strings.IndexByte("$`\"\\\n", word[at+1]) >= 0):
			at++
			if word[at] != '\n' {
				dst = append(dst, word[at])
			}
		case b == '$' || b == '`':
			return dst, malformed("the shell would expand the text", word[at:])
		case quote == 0 && strings.IndexByte(" \t\n|&;<>()", b) >= 0:
			return dst, malformed("not one shell word: it ends", word[at:])
		default:
			dst = append(dst, b)
		}
	}
	if quote != 0 {
		return dst, errors.New("the quote " + string(quote) + " is never closed")
	}
	return dst, nil
}

func unescapeRecipe(dst, text []byte) ([]byte, error) {
	start := len(dst)
	for at := 0; at < len(text); at++ {
		switch rest := text[at:]; {
		case bytes.HasPrefix(rest, []byte("$$")):
			at++
		case rest[0] == '$':
			return dst, malformed("make would expand the text", rest)
		case rest[0] == '\n':
			return dst, errors.New("a line of a make recipe cannot hold a newline")
		}
		dst = append(dst, text[at])
	}
	return unescapeShell(dst[:start], dst[start:])
}
