package csv

import (
	"bytes"
	"iter"
	"strings"

	"strbox/core/text/chars"
)

// UsualSeparators are those that a table is tried with, the likeliest first.
const UsualSeparators = ",;\t|"

// CanSeparate reports whether b can be the separator of cells.
func CanSeparate(b byte) bool { return b != '"' && b != '\r' && b != '\n' && b != 0 && b < 0x80 }

// DeclaredSeparator returns the separator that a line such as sep=; names, as spreadsheets read it, or 0.
func DeclaredSeparator(line []byte) byte {
	if len(line) == len(`"sep=;"`) {
		line, _ = Text(line, nil)
	}
	if len(line) == len("sep=;") && bytes.EqualFold(line[:4], []byte("sep=")) && CanSeparate(line[4]) {
		return line[4]
	}
	return 0
}

// CommonestSeparator returns that of the UsualSeparators which the first row with
// any text has most often outside quotes. found is false if the lines end before that row does.
func CommonestSeparator(lines iter.Seq[[]byte]) (separator byte, found bool) {
	var counts [len(UsualSeparators)]int
	var inQuotes, hasText bool
	for line := range lines {
		mayOpen := true
		for len(line) > 0 {
			r, size := chars.First(line)
			line = line[size:]
			switch kind := strings.IndexRune(UsualSeparators, r); {
			case r == '"' && (inQuotes || mayOpen):
				inQuotes = !inQuotes
				mayOpen = true
			case kind >= 0 && !inQuotes:
				counts[kind]++
				mayOpen = true
			default:
				hasText = hasText || !chars.WhiteSpace.Has(r)
				mayOpen = false
			}
		}
		if found = hasText && !inQuotes; found {
			break
		}
		if !inQuotes {
			clear(counts[:])
		}
	}
	best := 0
	for kind, count := range counts {
		if count > counts[best] {
			best = kind
		}
	}
	return UsualSeparators[best], found
}
