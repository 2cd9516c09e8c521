// Package escape writes text in the notation of other languages, and reads it back.
package escape

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"

	"strbox/core/text/backslash"
	"strbox/core/text/chars"
	"strbox/core/text/jsontext"
)

// A Style is one notation. Unescape gives back whatever Escape was given.
type Style struct {
	Name             string
	Escape, Unescape func(dst, text []byte) ([]byte, error)
}

// Growth is the most by which a Style multiplies the size of a long text.
const Growth = 6

// Styles returns every Style.
func Styles() []Style {
	return []Style{
		{"shell", escapeShell, unescapeShell},
		{"make-recipe", escapeRecipe, unescapeRecipe},
		{"json", escapeJSON, jsontext.AppendUnquoted},
		{"c", always(backslash.AppendEscaped), backslash.AppendUnescaped},
		{"url", always(escapeURL), unescapeURL},
		{"form", always(escapeForm), unescapeForm},
		{"html", always(escapeHTML), unescapeHTML},
		{"regex", always(escapeRegex), unescapeRegex},
		{"hex", always(hex.AppendEncode), unescapeHex},
		{"base64", always(base64.StdEncoding.AppendEncode), unescapeBase64},
		{"base64url", always(base64.RawURLEncoding.AppendEncode), unescapeBase64},
		{"csv", always(escapeCell), unescapeCell},
		{"spreadsheet", always(escapeSpreadsheetCell), unescapeSpreadsheetCell},
	}
}

// StyleNames returns the name of each of the Styles, in order.
func StyleNames() []string {
	var names []string
	for _, style := range Styles() {
		names = append(names, style.Name)
	}
	return names
}

func always(escape func(dst, text []byte) []byte) func(dst, text []byte) ([]byte, error) {
	return func(dst, text []byte) ([]byte, error) { return escape(dst, text), nil }
}

func malformed(problem string, from []byte) error {
	return fmt.Errorf("%s at %s", problem, chars.Quote(from))
}

func escapeJSON(dst, text []byte) ([]byte, error) {
	if !chars.IsValid(text) {
		return dst, errors.New("JSON cannot hold bytes that are not UTF-8; decode the input, or use the style base64")
	}
	return jsontext.AppendString(dst, text), nil
}

func unescapeHex(dst, text []byte) ([]byte, error) {
	dst, err := hex.AppendDecode(dst, text)
	if err != nil {
		return dst, fmt.Errorf("%s is not pairs of hex digits", chars.Quote(text))
	}
	return dst, nil
}

// unescapeBase64 reads either alphabet, with or without padding. It passes over line ends.
func unescapeBase64(dst, text []byte) ([]byte, error) {
	decoded, err := base64.StdEncoding.AppendDecode(dst, text)
	if err == nil {
		return decoded, nil
	}
	padded, unpadded := base64.StdEncoding, base64.RawStdEncoding
	if bytes.ContainsAny(text, "-_") {
		padded, unpadded = base64.URLEncoding, base64.RawURLEncoding
	}
	encoding := unpadded
	if bytes.IndexByte(text, '=') >= 0 {
		encoding = padded
	}
	dst, err = encoding.AppendDecode(dst, text)
	if err != nil {
		return dst, fmt.Errorf("%s is not base64: %w", chars.Quote(text), err)
	}
	return dst, nil
}

// IsWrappedBase64 reports whether line is as long as PEM and MIME wrap base64, and has no padding.
func IsWrappedBase64(line []byte) bool {
	return (len(line) == 64 || len(line) == 76) && line[len(line)-1] != '='
}
