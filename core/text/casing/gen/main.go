// Command gen writes the case tables of package casing from golang.org/x/text.
package main

import (
	"bytes"
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"strbox/core/text/internal/tablefile"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
)

// These equal the constants of the same names in package casing.
const (
	pageSize       = 64
	firstExpansion = 1 << 22
)

type tables struct {
	pageOf     []int
	pages      [][pageSize]int
	changes    [][4]int32
	expansions [][3]rune
}

// intern returns the index of value in list, where it is added if new.
func intern[T comparable](list *[]T, value T) int {
	if i := slices.Index(*list, value); i >= 0 {
		return i
	}
	*list = append(*list, value)
	return len(*list) - 1
}

func build() tables {
	upper := cases.Upper(language.Und)
	casers := [4]cases.Caser{upper, cases.Lower(language.Und), cases.Title(language.Und), cases.Fold()}
	t := tables{pages: make([][pageSize]int, 1), changes: make([][4]int32, 1)}
	var page [pageSize]int
	for r := range unicode.MaxRune + 1 {
		var change [4]int32
		for mapping, caser := range casers {
			if mapping == 3 && unicode.Is(unicode.Cherokee, r) {
				caser = upper // x/text swaps the cases; Unicode folds both to the capitals
			}
			if utf8.ValidRune(r) {
				change[mapping] = t.encode(r, []rune(caser.String(string(r))))
			}
		}
		page[r%pageSize] = intern(&t.changes, change)
		if r%pageSize == pageSize-1 {
			t.pageOf = append(t.pageOf, intern(&t.pages, page))
		}
	}
	for t.pageOf[len(t.pageOf)-1] == 0 {
		t.pageOf = t.pageOf[:len(t.pageOf)-1]
	}
	return t
}

func (t *tables) encode(r rune, mapped []rune) int32 {
	if len(mapped) == 1 {
		return mapped[0] - r
	}
	var expansion [3]rune
	copy(expansion[:], mapped)
	return firstExpansion + int32(intern(&t.expansions, expansion))
}

func list[T any](values []T) string {
	var text []byte
	for _, value := range values {
		text = fmt.Append(text, value, ",")
	}
	return string(text)
}

func (t tables) source() []byte {
	var out bytes.Buffer
	fmt.Fprintln(&out, "// UnicodeVersion is the version of the case tables.")
	fmt.Fprintf(&out, "const UnicodeVersion = %q\n\n", cases.UnicodeVersion)
	fmt.Fprintln(&out, "var pageOf = [...]uint8{")
	for row := range slices.Chunk(t.pageOf, pageSize) {
		fmt.Fprintln(&out, list(row))
	}
	fmt.Fprintln(&out, "}\n\nvar pages = [...][pageSize]uint16{")
	for _, page := range t.pages {
		fmt.Fprintf(&out, "{%s},\n", list(page[:]))
	}
	fmt.Fprintln(&out, "}\n\nvar changes = [...][4]int32{")
	for _, change := range t.changes {
		fmt.Fprintf(&out, "{%s},\n", list(change[:]))
	}
	fmt.Fprintln(&out, "}\n\nvar expansions = [...][3]rune{")
	for _, expansion := range t.expansions {
		fmt.Fprintf(&out, "{%s},\n", list(expansion[:]))
	}
	fmt.Fprintln(&out, "}")
	return out.Bytes()
}

func main() { tablefile.Write("casing", build().source()) }
