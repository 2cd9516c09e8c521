// Command gen writes the tables of package regex from those of package unicode.
package main

import (
	"bytes"
	"fmt"
	"unicode"

	"strbox/core/text/chars"
	"strbox/core/text/internal/tablefile"
)

func isCaseless(r rune) bool {
	return unicode.In(r, unicode.Lo, unicode.Lm) && !unicode.In(r, unicode.Other_Lowercase, unicode.Other_Uppercase)
}

func writeRanges(out *bytes.Buffer, name, comment string, has func(rune) bool) {
	fmt.Fprintf(out, "\n// %s %s\nvar %[1]s = []rune{", name, comment)
	count := 0
	for r := rune(0); r <= unicode.MaxRune; r++ {
		if !has(r) {
			continue
		}
		first := r
		for has(r + 1) {
			r++
		}
		if count%7 == 0 {
			out.WriteString("\n")
		}
		fmt.Fprintf(out, "%#x, %#x, ", first, r)
		count++
	}
	out.WriteString("\n}\n")
}

func main() {
	var out bytes.Buffer
	writeRanges(&out, "wordRanges", `are those of \w.`, chars.IsWord)
	writeRanges(&out, "spaceRanges", `are those of \s.`, chars.WhiteSpace.Has)
	writeRanges(&out, "caselessRanges", "are the letters without case.", isCaseless)
	tablefile.Write("regex", out.Bytes())
}
