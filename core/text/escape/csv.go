package escape

import (
	"bytes"
	"strings"

	"strbox/core/text/csv"
)

// escapeCell quotes for any of the usual separators, since the reader's is not known.
func escapeCell(dst, text []byte) []byte {
	if bytes.ContainsAny(text, ",;\"\t\r\n") {
		return csv.AppendQuoted(dst, text)
	}
	return append(dst, text...)
}

func unescapeCell(dst, cell []byte) ([]byte, error) {
	if csv.IsUnclosed(cell) {
		return dst, malformed("a quote is never closed", cell)
	}
	text, _ := csv.Text(cell, nil)
	if len(text) < len(cell) && !bytes.Equal(csv.AppendQuoted(nil, text), cell) {
		return dst, malformed("not one cell: text follows the closing quote", cell)
	}
	return append(dst, text...), nil
}

// needsApostrophe reports whether a spreadsheet could take text for a formula, or would hide its first character.
func needsApostrophe(text []byte) bool {
	return len(text) > 0 && strings.IndexByte("=+-@'\t\r", text[0]) >= 0
}

func escapeSpreadsheetCell(dst, text []byte) []byte {
	if needsApostrophe(text) {
		text = append([]byte("'"), text...)
	}
	return escapeCell(dst, text)
}

func unescapeSpreadsheetCell(dst, cell []byte) ([]byte, error) {
	start := len(dst)
	dst, err := unescapeCell(dst, cell)
	if text, ok := bytes.CutPrefix(dst[start:], []byte("'")); ok && needsApostrophe(text) {
		dst = append(dst[:start], text...)
	}
	return dst, err
}
