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

// mayBeFormula reports whether text starts as a formula does, or with a character that a spreadsheet would hide.
func mayBeFormula(text []byte) bool {
	return len(text) > 0 && strings.IndexByte("=+-@'\t\r", text[0]) >= 0
}

// isNegativeNumber takes digits with one decimal point or comma, which may follow groups of three.
func isNegativeNumber(text []byte) bool {
	isDigits := func(text []byte) bool { return len(text) > 0 && len(bytes.Trim(text, "0123456789")) == 0 }
	whole, ok := bytes.CutPrefix(text, []byte("-"))
	mark := bytes.LastIndexAny(whole, ".,")
	if !ok || mark < 0 {
		return ok && isDigits(whole)
	}
	whole, fraction := whole[:mark], whole[mark+1:]
	for len(whole) > len(",000") {
		group := whole[len(whole)-len(",000"):]
		if group[0] != '.' && group[0] != ',' || !isDigits(group[1:]) {
			break
		}
		whole = whole[:len(whole)-len(group)]
	}
	return isDigits(fraction) && (len(whole) == 0 || isDigits(whole))
}

func appendText(dst, text []byte) []byte { return append(dst, text...) }

// guardFormula appends text, after an apostrophe if it needs one.
func guardFormula(dst, text []byte) []byte {
	if mayBeFormula(text) && !isNegativeNumber(text) {
		dst = append(dst, '\'')
	}
	return append(dst, text...)
}

func unguardFormula(dst, text []byte) []byte {
	if rest, ok := bytes.CutPrefix(text, []byte("'")); ok && mayBeFormula(rest) {
		text = rest
	}
	return append(dst, text...)
}

func escapeSpreadsheetCell(dst, text []byte) []byte {
	if mayBeFormula(text) {
		text = guardFormula(nil, text)
	}
	return escapeCell(dst, text)
}

func unescapeSpreadsheetCell(dst, cell []byte) ([]byte, error) {
	extended, err := unescapeCell(dst, cell)
	return unguardFormula(extended[:len(dst)], extended[len(dst):]), err
}

// WithinCell returns the Style for text that stands in a cell of CSV, whose quotes are dealt with elsewhere.
func (s Style) WithinCell() Style {
	switch s.Name {
	case "csv":
		return Style{s.Name, always(appendText), always(appendText)}
	case "spreadsheet":
		return Style{s.Name, always(guardFormula), always(unguardFormula)}
	}
	return s
}
