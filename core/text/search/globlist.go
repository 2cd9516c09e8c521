package search

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
)

// prepareGlobs makes one alternation of them all. A glob that no regex can stand for is tried on its own,
// and so is each once the regexes are too large.
func prepareGlobs(patterns [][]byte, options Options) (List, error) {
	if len(patterns) > MaxGlobs {
		return nil, fmt.Errorf("there are %d globs, and a list may have up to %d; plain patterns have no such limit",
			len(patterns), MaxGlobs)
	}
	var regexes []string
	var all, singles []List
	room, reread := mostGlobRegexSize, 0
	for i, pattern := range patterns {
		glob, err := prepareGlob(pattern, options.IgnoreCase, &reread)
		if err != nil {
			return nil, PatternError{i, err}
		}
		all = append(all, glob)
		if regex, ok := regexOfGlob(pattern, options.IgnoreCase, &room); ok {
			regexes = append(regexes, regex)
		} else {
			singles = append(singles, glob)
		}
	}
	slices.Sort(regexes) // neighbours share their start in the automaton
	parts := all
	if regexes != nil && room >= 0 {
		list, err := prepareAlternation(&alternation{alternatives: regexes}, Options{IgnoreCase: options.IgnoreCase})
		if err == nil {
			parts = append([]List{list}, singles...)
		}
	}
	return func() *Matcher {
		union := new(unionFinder)
		for _, list := range parts {
			union.parts = append(union.parts, part{Matcher: list()})
		}
		var either finder = union
		if len(union.parts) == 1 {
			either = union.parts[0].finder
		}
		return &Matcher{finder: wholeFinder{either}, isList: true}
	}, nil
}

// mostGlobRegexSize is how many bytes the regexes for a list of globs may have.
const mostGlobRegexSize = 256 << 10

// A wholeFinder matches all of a text in which another finder has a match.
type wholeFinder struct{ finder }

func (wholeFinder) ignoresLines(block.Lines) bool { return false }

func (f wholeFinder) findAfter(text []byte, _, from int) (start, end int) { return f.find(text, from) }

func (f wholeFinder) find(text []byte, from int) (start, end int) {
	if from == 0 && f.matches(text) {
		return 0, len(text)
	}
	return -1, -1
}

// regexOfGlob returns one that has a match in just the texts that a glob matches. With fold, it must ignore case.
// There is none if the glob could tell a byte that is not UTF-8 from U+FFFD, which a regex cannot.
// Nor is there if it would take more bytes than there is room for. The glob is valid.
func regexOfGlob(pattern []byte, fold bool, room *int) (regex string, ok bool) {
	const star = "(?s:.*)"
	parts := []string{"^"}
	for len(pattern) > 0 {
		class, rest, _ := cutBracket(pattern)
		var part string
		switch {
		case class != nil:
			part = class.regex()
		case pattern[0] == '?':
			part, rest = "(?s:.)", pattern[1:]
		case pattern[0] == '*':
			part, rest = star, pattern[1:]
		default:
			var symbols []rune
			symbols, rest = cutGlobText(pattern, fold)
			part = regexOfSymbols(symbols, fold, *room)
		}
		if *room -= len(part); part == "" || *room < 0 {
			return "", false
		}
		pattern = rest
		if part != star || parts[len(parts)-1] != star {
			parts = append(parts, part)
		}
	}
	// A star at an end only undoes the anchor, and without both, a word stays a plain word.
	if parts = append(parts, "$"); parts[len(parts)-2] == star {
		parts = parts[:len(parts)-2]
	}
	if len(parts) > 1 && parts[1] == star {
		parts = parts[2:]
	}
	return strings.Join(parts, ""), true
}

// cutGlobText takes the plain characters off the start of a glob, as they are compared.
func cutGlobText(pattern []byte, fold bool) (symbols []rune, rest []byte) {
	for len(pattern) > 0 && pattern[0] != '*' && pattern[0] != '?' {
		if class, _, err := cutBracket(pattern); class != nil || err != nil {
			break
		}
		var r rune
		r, pattern = cutGlobChar(pattern)
		folded, count := symbolsOf(r, fold)
		symbols = append(symbols, folded[:count]...)
	}
	return symbols, pattern
}

// longFoldings has the characters for each text of several symbols that one folds to, such as ß for ss.
var longFoldings = sync.OnceValue(func() map[string][]rune {
	foldings := map[string][]rune{}
	for r := range casing.Fold.Changed() {
		if folded, count := casing.Fold.Of(r); count > 1 {
			foldings[string(folded[:count])] = append(foldings[string(folded[:count])], r)
		}
	}
	return foldings
})

// regexOfSymbols returns the regex for all spellings of some symbols, or "". It stops once that is over room.
func regexOfSymbols(symbols []rune, fold bool, room int) string {
	const mostTangled = 8 // the spellings of ssss… grow as Fibonacci's numbers do
	if slices.ContainsFunc(symbols, isLikeStray) {
		return ""
	}
	if !fold {
		return regexp.QuoteMeta(string(symbols))
	}
	var regex strings.Builder
	for len(symbols) > 0 && regex.Len() <= room {
		size := 1
		for at := 0; at < size; at++ {
			for end := at + 2; end <= min(at+3, len(symbols)); end++ {
				if longFoldings()[string(symbols[at:end])] != nil {
					size = max(size, end)
				}
			}
		}
		if size > mostTangled {
			return ""
		}
		regex.WriteString(spellings(symbols[:size]))
		symbols = symbols[size:]
	}
	return regex.String()
}

// spellings is regexOfSymbols for a few, with folding.
func spellings(symbols []rune) string {
	if len(symbols) <= 1 {
		return regexp.QuoteMeta(string(symbols))
	}
	choices := []string{spellings(symbols[:1]) + spellings(symbols[1:])}
	for size := 2; size <= min(3, len(symbols)); size++ {
		if characters := longFoldings()[string(symbols[:size])]; characters != nil {
			choices = append(choices, "["+string(characters)+"]"+spellings(symbols[size:]))
		}
	}
	return "(?:" + strings.Join(choices, "|") + ")"
}

func isLikeStray(r rune) bool { return r == utf8.RuneError || chars.IsStray(r) }
