package search

import (
	"errors"
	"regexp/syntax"
	"strconv"
	"strings"
	"unicode/utf8"

	"strbox/core/text/regex"
)

// The regexes of a list that are no plain words may cost so much together. A unit is about a byte of memory,
// or ten nanoseconds. The costs are measured.
const (
	mostCost         = 560_000_000
	costOfRegex      = 1000
	costOfWordEdges  = 1600
	costOfPart       = 76
	costOfRange      = 24
	costOfFoldedChar = 8
)

var errCostly = errors.New("the regexes are too many or too large: a list may have about 300,000 like a.*b, " +
	`or 25,000 with a class such as \w; use several calls`)

// A budget is what some regexes have cost so far.
type budget struct {
	spent int
	// ignoresCase and hasWordEdges are for what stands around them all.
	ignoresCase, hasWordEdges bool
}

// parse returns the tree of one more regex. It fails before the work, as far as that can be foreseen.
func (b *budget) parse(pattern string) (*syntax.Regexp, error) {
	b.spent += costOfRegex
	if b.hasWordEdges || strings.Contains(pattern, `\b`) || strings.Contains(pattern, `\B`) {
		b.spent += costOfWordEdges
	}
	if b.ignoresCase || strings.Contains(pattern, "(?") {
		b.spent += costOfFoldedChar * charsInRanges(pattern)
	}
	if b.spent+len(pattern)*costOfPart > mostCost {
		return nil, errCostly
	}
	tree, err := regex.Check(pattern)
	if err != nil {
		return nil, err
	}
	parts, ranges := regex.Measure(pattern, tree)
	if b.spent += costOfPart*parts + costOfRange*ranges; b.spent > mostCost {
		return nil, errCostly
	}
	return tree, nil
}

// charsInRanges returns about how many characters a regex has in ranges such as a-z.
// To ignore case, package syntax goes through those one by one, up to the last that has a case.
func charsInRanges(pattern string) (count int) {
	const lastCased = 0x1E943
	var first rune
	for isRange := false; pattern != ""; {
		r, size := utf8.DecodeRuneInString(pattern)
		if digits, ok := strings.CutPrefix(pattern, `\x{`); ok {
			digits, _, _ = strings.Cut(digits[:min(len(digits), len("10FFFF}"))], "}")
			code, _ := strconv.ParseInt(digits, 16, 32) // a bad one is refused later
			r, size = rune(code), min(len(`\x{}`)+len(digits), len(pattern))
		}
		if isRange && (first > 'A' || r < lastCased) { // one that has all of them costs nothing
			count += int(max(min(r, lastCased)-first, 0))
		}
		if isRange = r == '-'; !isRange {
			first = r
		}
		pattern = pattern[size:]
	}
	return count
}
