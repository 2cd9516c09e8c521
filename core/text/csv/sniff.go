package csv

import (
	"bytes"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/text/chars"
)

// UsualSeparators are those that a table is tried with, the likeliest first.
const UsualSeparators = ",;\t|"

// NoSeparator is the separator of a table with one column. It matches no byte.
const NoSeparator = 0xFF

// Written returns the separator to write a table with. Other programs read one with NoSeparator as if it had commas.
func Written(separator byte) byte {
	if separator == NoSeparator {
		return ','
	}
	return separator
}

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

// A Guess is the separator that a table seems to have.
type Guess struct {
	Separator byte
	// Rival, unless 0, fits just as well.
	Rival byte
}

// GuessSeparator picks among the UsualSeparators. rows yields the first rows for a separator, or the lines for 0,
// and complete says that there are no more. found is false if more are needed.
func GuessSeparator(rows func(separator byte) iter.Seq[[]byte], complete bool) (guess Guess, found bool) {
	counts, found := countSeparators(rows(0))
	if !found && !complete {
		return Guess{}, false
	}
	isAbsent := func(separator byte) bool { return counts[separator] == 0 }
	candidates := slices.DeleteFunc([]byte(UsualSeparators), isAbsent)
	if len(candidates) < 2 {
		return Guess{Separator: append(candidates, ',')[0]}, true
	}
	first := map[byte][]byte{}
	for _, separator := range candidates {
		for row := range withText(rows(separator), separator) {
			first[separator] = row
			break
		}
		if first[separator] == nil && !complete {
			return Guess{}, false
		}
	}
	candidates = prefer(candidates, func(separator byte) bool { return FirstLoose(first[separator], separator) == nil })
	if slices.ContainsFunc(candidates, func(other byte) bool {
		return (other == ';' || other == '\t') && hasOnlyDecimalCommas(first[other], other)
	}) {
		candidates = prefer(candidates, func(separator byte) bool { return separator != ',' })
	}
	commonest := slices.MaxFunc(candidates, func(a, b byte) int { return counts[a] - counts[b] })
	candidates = prefer(candidates, func(separator byte) bool { return counts[separator] == counts[commonest] })
	if len(candidates) == 1 {
		return Guess{Separator: candidates[0]}, true
	}
	return breakTie(candidates, rows, complete)
}

// prefer returns those of the candidates that pass a test, or all if none does.
func prefer(candidates []byte, passes func(separator byte) bool) []byte {
	passing := slices.DeleteFunc(slices.Clone(candidates), func(separator byte) bool { return !passes(separator) })
	if len(passing) > 0 {
		return passing
	}
	return candidates
}

// breakTie looks for the one candidate that gives the first rows equal lengths.
func breakTie(candidates []byte, rows func(separator byte) iter.Seq[[]byte], complete bool) (guess Guess, found bool) {
	const compared = 20
	var even []byte
	for _, separator := range candidates {
		var lengths []int
		for row := range withText(rows(separator), separator) {
			if lengths = append(lengths, CountCells(row, separator)); len(lengths) == compared {
				break
			}
		}
		if len(slices.Compact(slices.Clone(lengths))) == 1 {
			if len(lengths) < compared && !complete {
				return Guess{}, false
			}
			even = append(even, separator)
		}
	}
	if len(even) == 1 {
		return Guess{Separator: even[0]}, true
	}
	return Guess{candidates[0], candidates[1]}, true
}

func withText(rows iter.Seq[[]byte], separator byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for row := range rows {
			if !IsEmptyRow(row, separator) && !yield(row) {
				return
			}
		}
	}
}

// hasOnlyDecimalCommas reports whether each comma outside quotes is the decimal comma of a number.
func hasOnlyDecimalCommas(row []byte, separator byte) bool {
	for cell := range Cells(row, separator) {
		for at := 0; at < len(cell) && !isQuoted(cell); at++ {
			if cell[at] == ',' && !isDecimalComma(cell[:at], cell[at+1:]) {
				return false
			}
		}
	}
	return true
}

// isDecimalComma looks at the text around a comma. Dots may group the digits before it.
func isDecimalComma(before, after []byte) bool {
	const digits = "0123456789"
	front, back := bytes.TrimRight(before, digits), bytes.TrimLeft(after, digits)
	hasDigitsAround := len(front) < len(before) && len(back) < len(after)
	hasFractionAfter := len(back) > 1 && back[0] == '.' && chars.Digit(back[1]) < 10
	if !hasDigitsAround || hasFractionAfter {
		return false
	}
	for len(before)-len(front) == len("000") && bytes.HasSuffix(front, []byte(".")) {
		before = front[:len(front)-1]
		front = bytes.TrimRight(before, digits)
	}
	if len(front) == 0 {
		return true
	}
	last, _ := chars.Last(front)
	return last != ',' && last != '.' && !chars.IsWord(last)
}

// countSeparators tells how often the first row with any text has each of the UsualSeparators
// outside quotes. found is false if the lines end before that row does.
func countSeparators(lines iter.Seq[[]byte]) (counts [utf8.RuneSelf]int, found bool) {
	var inQuotes, hasText bool
	for line := range lines {
		mayOpen := true
		for len(line) > 0 {
			r, size := chars.First(line)
			line = line[size:]
			switch {
			case r == '"' && (inQuotes || mayOpen):
				inQuotes = !inQuotes
				mayOpen = true
			case !inQuotes && strings.ContainsRune(UsualSeparators, r):
				counts[r]++
				mayOpen = true
			default:
				hasText = hasText || !chars.WhiteSpace.Has(r)
				mayOpen = false
			}
		}
		if hasText && !inQuotes {
			return counts, true
		}
		if !inQuotes {
			clear(counts[:])
		}
	}
	return counts, false
}
