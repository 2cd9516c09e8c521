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

// compileGlobs makes one alternation of them all. A glob that no regex can stand for is tried on its own.
func compileGlobs(patterns [][]byte, options Options) (List, error) {
	if len(patterns) > MaxGlobs {
		return nil, fmt.Errorf("there are %d globs, and a list may have up to %d; plain patterns have no such limit",
			len(patterns), MaxGlobs)
	}
	var regexes []string
	var others [][]byte
	for i, pattern := range patterns {
		switch regex, ok, err := regexOfGlob(pattern, options.IgnoreCase); {
		case err != nil:
			return nil, PatternError{i, err}
		case ok:
			regexes = append(regexes, regex)
		default:
			others = append(others, pattern)
		}
	}
	slices.Sort(regexes) // neighbours share their start in the automaton
	joined, regexOptions := strings.Join(regexes, "|"), Options{Syntax: Regex, IgnoreCase: options.IgnoreCase}
	return func() (*Matcher, error) {
		union, single := new(unionFinder), others
		if all, err := compileRegex(joined, regexOptions); err == nil && regexes != nil {
			union.parts = append(union.parts, part{Matcher: all})
		} else { // together they are too large
			single = patterns
		}
		for _, pattern := range single {
			glob, err := Compile(pattern, options)
			if err != nil {
				return nil, err
			}
			union.parts = append(union.parts, part{Matcher: glob})
		}
		var either finder = union
		if len(union.parts) == 1 {
			either = union.parts[0].finder
		}
		return &Matcher{finder: wholeFinder{finder: either}, isList: true, options: options}, nil
	}, nil
}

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
func regexOfGlob(pattern []byte, fold bool) (regex string, ok bool, err error) {
	const star = "(?s:.*)"
	parts, ok := []string{"^"}, true
	for len(pattern) > 0 {
		class, rest, err := cutBracket(pattern)
		var part string
		switch {
		case err != nil:
			return "", false, err
		case class != nil:
			part = class.regex()
		case pattern[0] == '?':
			part, rest = "(?s:.)", pattern[1:]
		case pattern[0] == '*':
			part, rest = star, pattern[1:]
		default:
			var symbols []rune
			symbols, rest = cutGlobText(pattern, fold)
			part = regexOfSymbols(symbols, fold)
		}
		ok, pattern = ok && part != "", rest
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
	return strings.Join(parts, ""), ok, nil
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

// regexOfSymbols returns the regex for all spellings of some symbols, or "".
func regexOfSymbols(symbols []rune, fold bool) string {
	const mostTangled = 8 // the spellings of ssss… grow as Fibonacci's numbers do
	if slices.ContainsFunc(symbols, isLikeStray) {
		return ""
	}
	if !fold {
		return regexp.QuoteMeta(string(symbols))
	}
	var regex strings.Builder
	for len(symbols) > 0 {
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
