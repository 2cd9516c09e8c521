package search

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/resource/memory"
	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
	"strbox/core/text/regex"
	"strbox/core/text/wordlist"
)

// The limits of a list: the bytes of all its patterns, and the number of globs.
const (
	MaxListSize = 32 << 20
	MaxGlobs    = 1000
)

// listCopies is how many records of its own size a list takes the memory of.
const listCopies = 8

// A List is compiled patterns. Each call gives a Matcher for one goroutine.
type List func() (*Matcher, error)

// A PatternError is that of the pattern with an Index in a list.
type PatternError struct {
	Index int
	error
}

// CompileList returns the List that matches what any of the patterns does, of which none is empty.
// The leftmost match wins, and there the longest Literal or the first Regex.
func CompileList(patterns [][]byte, options Options) (List, error) {
	size := -1
	for _, pattern := range patterns {
		size += len(pattern) + 1
	}
	switch {
	case size > MaxListSize:
		return nil, fmt.Errorf("the patterns take %d bytes, and a list can have up to %d", size, MaxListSize)
	case listCopies*size > memory.AlwaysFits && listCopies*size > memory.LargestRecord():
		return nil, fmt.Errorf("the patterns take %d bytes, and the memory of this process allows only %d",
			size, memory.LargestRecord()/listCopies)
	case options.Syntax == Literal && options.rule().Respells():
		return compileRespelled(patterns, options)
	case len(patterns) == 0 || options.Syntax == Literal:
		return compileLiterals(patterns, options), nil
	case options.Syntax == Glob:
		return compileGlobs(patterns, options)
	}
	joined, err := joinRegexes(patterns, options)
	if err != nil {
		return nil, err
	}
	return func() (*Matcher, error) { return Compile(joined, options) }, nil
}

// joinRegexes checks each pattern, and returns one regex for all.
func joinRegexes(patterns [][]byte, options Options) ([]byte, error) {
	if len(patterns) == 1 {
		if _, err := Compile(patterns[0], options); err != nil {
			return nil, PatternError{0, err}
		}
		return patterns[0], nil
	}
	alternatives := slices.Clone(patterns)
	for i, pattern := range patterns {
		if hasOnlyWords(string(pattern)) {
			continue
		}
		enclosed, err := regex.Enclose(string(pattern))
		if err != nil {
			return nil, PatternError{i, err}
		}
		alternatives[i] = []byte(enclosed)
	}
	return bytes.Join(alternatives, []byte("|")), nil
}

// hasOnlyWords reports whether a regex is sure to be valid, and to stand beside others as it is.
func hasOnlyWords(pattern string) bool {
	alternatives := cutAlternatives(pattern)
	return alternatives != nil && !slices.ContainsFunc(alternatives, func(alternative string) bool {
		word, _ := setting{}.plainWord(alternative)
		return word == nil
	})
}

func compileLiterals(patterns [][]byte, options Options) List {
	if len(patterns) == 1 {
		return func() (*Matcher, error) { return Compile(patterns[0], options) }
	}
	wanted := wordlist.Options{AtStart: options.AtStart, AtEnd: options.AtEnd}
	switch {
	case options.IgnoreCase:
		wanted.Reading = wordlist.FullFolding
	case options.Raw && !options.Word:
		wanted.Reading = wordlist.Bytes
	}
	wanted.CanStart, wanted.CanEnd = options.edgeTests()
	list := wordlist.New(patterns, wanted)
	source := joinLines(patterns)
	sieve := sieveFor(patterns, options)
	return func() (m *Matcher, err error) {
		words := &listFinder{Finder: list.NewFinder()}
		m = &Matcher{finder: words, isList: true, options: options, source: source}
		if sieve != "" {
			words.sieve, err = compileRegex(sieve, Options{IgnoreCase: options.IgnoreCase})
		}
		return m, err
	}
}

func joinLines(patterns [][]byte) string { return string(bytes.Join(patterns, []byte("\n"))) }

func hasNoWordBefore(text []byte, offset int) bool {
	if offset == 0 {
		return true
	}
	before, _ := chars.Last(text[:offset])
	return !chars.IsWord(before)
}

func hasNoWordAfter(text []byte, offset int) bool {
	if offset == len(text) {
		return true
	}
	after, _ := chars.First(text[offset:])
	return !chars.IsWord(after)
}

// sieveFor returns a regex that matches all lines with one of a few literals, and is quicker at that, or "".
func sieveFor(patterns [][]byte, options Options) string {
	const mostSize = 1 << 10
	if len(patterns) >= manyWords || len(bytes.Join(patterns, nil)) > mostSize {
		return ""
	}
	var alternatives []string
	for _, pattern := range patterns {
		if !utf8.Valid(pattern) {
			return ""
		}
		if options.IgnoreCase {
			pattern = (&casing.Mapper{Mapping: casing.Fold, Raw: true}).Append(nil, pattern)
		}
		alternatives = append(alternatives, regexp.QuoteMeta(string(pattern)))
	}
	if options.IgnoreCase { // a regex does not take ß for ss
		all := strings.Join(alternatives, "|")
		for r := range casing.Fold.Changed() {
			if folded, count := casing.Fold.Of(r); count > 1 && strings.Contains(all, string(folded[:count])) {
				alternatives = append(alternatives, string(r))
			}
		}
	}
	return strings.Join(alternatives, "|")
}

// A listFinder tells the engine when a search goes on from the one before.
type listFinder struct {
	*wordlist.Finder
	// start and end are those of the latest match. groupCount is 1 if a group stands around all words.
	start, end, groupCount int
	// sieve, if not nil, picks all lines that have a match, and maybe more.
	sieve *Matcher
}

func (f *listFinder) groups() int                        { return f.groupCount }
func (f *listFinder) groupNamed(string) int              { return -1 }
func (f *listFinder) group([]byte, int) (start, end int) { return f.start, f.end }
func (f *listFinder) ignoresLines(block.Lines) bool      { return false }

func (f *listFinder) firstLine(lines block.Lines) block.Run {
	if f.sieve == nil {
		return lines.First(anyLine, f.matches)
	}
	return lines.First(func(rest block.Lines) int {
		if line := f.sieve.FirstLine(rest); line.Start < line.End {
			return line.Start
		}
		return -1
	}, f.matches)
}

func (f *listFinder) pickLines(lines block.Lines, picks *block.Picks) {
	if f.sieve == nil {
		picks.Scan(lines, f.firstLine)
		return
	}
	f.sieve.PickLines(lines, picks)
	picks.Keep(lines, f.matches)
}

func (f *listFinder) matches(text []byte) bool {
	f.end = -1
	return f.Matches(text)
}

func (f *listFinder) find(text []byte, from int) (start, end int) {
	f.start, f.end = f.Find(text, from)
	return f.start, f.end
}

func (f *listFinder) findAfter(text []byte, previous, from int) (start, end int) {
	if previous != f.end || from == 0 {
		return f.find(text, from)
	}
	f.start, f.end = f.FindNext(text, from)
	return f.start, f.end
}
