package search

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"strbox/core/resource/memory"
	"strbox/core/text/block"
	"strbox/core/text/casing"
	"strbox/core/text/chars"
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
type List func() *Matcher

// from returns the List whose Matchers know what they were made from.
func (l List) from(source string, options Options) List {
	return func() *Matcher {
		m := l()
		m.source, m.options = source, options
		return m
	}
}

// A PatternError is that of the pattern with an Index in a list.
type PatternError struct {
	Index int
	error
}

// CompileList returns the List that matches what any of the patterns does, of which none is empty.
// The leftmost match wins, and there the longest Literal or the first Regex.
func CompileList(patterns [][]byte, options Options) (list List, err error) {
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
	case size > memory.AlwaysFits/listCopies:
		memory.HoldForGood()
	}
	switch {
	case len(patterns) == 1:
		if list, err = Prepare(patterns[0], options); err != nil {
			return nil, PatternError{0, err}
		}
		return list, nil
	case options.Syntax == Regex && len(patterns) > 0:
		list, err = prepareRegexes(patterns, options)
	case options.Syntax == Glob && len(patterns) > 0:
		list, err = prepareGlobs(patterns, options)
	case options.rule().Respells():
		list, err = prepareRespelled(patterns, options)
	default:
		list = prepareLiterals(patterns, options)
	}
	return list.from(string(bytes.Join(patterns, []byte(separators[options.Syntax]))), options), err
}

// separators part the patterns of a list in its Source. A line end would be a part of a regex.
var separators = [...]string{Literal: "\n", Glob: "\n", Regex: "|"}

func prepareLiterals(patterns [][]byte, options Options) List {
	if len(patterns) == 1 {
		return func() *Matcher { return compileLiteral(patterns[0], options) }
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
	sieve := sieveFor(patterns, options)
	return func() *Matcher {
		words := &listFinder{Finder: list.NewFinder()}
		if sieve != "" { // a list does without one that is refused
			words.sieve, _ = Compile([]byte(sieve), Options{Syntax: Regex, IgnoreCase: options.IgnoreCase})
		}
		return &Matcher{finder: words, isList: true}
	}
}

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
