// Package escape writes text in the notation of other languages, and reads it back.
package escape

import (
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

// Piece returns the number of bytes that the Style escapes apart from all others, or 0 if it has no such number.
func (s Style) Piece() int { return map[string]int{"hex": 1, "base64": 3, "base64url": 3}[s.Name] }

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
		{"base64", always(base64Escaper(base64.StdEncoding)), unescapeBase64},
		{"base64url", always(base64Escaper(base64.RawURLEncoding)), unescapeBase64},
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
