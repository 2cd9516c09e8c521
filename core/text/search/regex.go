package search

import (
	"bytes"
	"errors"
	"regexp"
	"regexp/syntax"
	"strings"

	"strbox/core/text/chars"
)

// A regexFinder hands package regexp only the stretches of text that can match.
type regexFinder struct {
	plain *regexp.Regexp
	// first and later search from the start of the text, and from one character
	// before a stretch. Their group 1 is the match. Where nil, plain serves.
	first, later *regexp.Regexp
	hints

	// groups has the bounds of the latest match and of its groups.
	groups []int
	reader bytes.Reader
	// overrun is how far the searches in this text have read past their matches.
	overrun int
	err     error
}

func compileRegex(pattern string, options Options) (*Matcher, error) {
	source, err := regexSource(pattern, options)
	if err != nil {
		return nil, err
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return nil, badRegex(err)
	}
	m, err := compileTree(tree, source, options)
	if err == nil {
		m.tree, m.fixed = tree, pattern
	}
	return m, err
}

func compileTree(tree *syntax.Regexp, source string, options Options) (_ *Matcher, err error) {
	if literal := literalOf(tree); literal != nil && tree.Flags&syntax.FoldCase == 0 {
		return compileLiteral(literal, Options{Word: options.Word}), nil
	}
	if run := newRunFinder(tree); run != nil && !options.Word {
		return &Matcher{finder: run, skimmer: run, ignoresLines: !strings.ContainsFunc(lineEnds, run.class.Has)}, nil
	}
	f := new(regexFinder)
	if f.hints, err = newHints(tree); err != nil {
		return nil, badRegex(err)
	}
	compile := func(source string) (compiled *regexp.Regexp) {
		if err == nil {
			compiled, err = regexp.Compile(source)
		}
		return compiled
	}
	switch f.plain = compile(source); {
	case options.Word:
		gap := "[" + wideMembers(`\W`) + "]"
		rest := "(" + source + `)(?:` + gap + `|\z)`
		f.first, f.later = compile(`(?:\A|`+gap+`)`+rest), compile(gap+rest)
	case f.looksBack && !f.atStart:
		f.later = compile(`(?s:.)(` + source + `)`)
	}
	if err != nil {
		return nil, badRegex(err)
	}
	return &Matcher{finder: f, skimmer: f.skimmer(), regex: f}, nil
}

func (f *regexFinder) find(text []byte, from int) (start, end int) {
	if !f.scan(text, from, true) {
		return -1, -1
	}
	return f.groups[0], f.groups[1]
}

// scan reports whether there is a match at or after from. Only if it is to
// locate that does it set groups; otherwise it can stop before the match ends.
func (f *regexFinder) scan(text []byte, from int, locate bool) bool {
	if from == 0 {
		f.overrun = 0
	}
	if len(f.parts) > 1 && !f.holdsParts(text, from) {
		return false
	}
	for f.err == nil {
		start, end := f.stretch(text, from)
		if start < 0 {
			break
		}
		if found := f.search(text, start, end, locate); found || end == len(text) {
			return found
		}
		_, size := chars.First(text[end:])
		from = end + size
	}
	return false
}

// search looks for a match in text[start:end], with one character of context on each side.
func (f *regexFinder) search(text []byte, start, end int, locate bool) bool {
	compiled := f.plain
	switch {
	case start == 0 && f.first != nil:
		compiled = f.first
	case start > 0 && f.later != nil:
		_, size := chars.Last(text[:start])
		compiled, start = f.later, start-size
	}
	if end < len(text) {
		_, size := chars.First(text[end:])
		end += size
	}
	if !locate {
		return compiled.Match(text[start:end])
	}
	if end-start <= longStretch {
		f.groups = compiled.FindSubmatchIndex(text[start:end])
	} else {
		f.groups = f.searchMetered(compiled, text[start:end], len(text))
	}
	if f.groups == nil {
		return false
	}
	if compiled != f.plain {
		f.groups = f.groups[2:]
	}
	for i, offset := range f.groups {
		if offset >= 0 {
			f.groups[i] += start
		}
	}
	return true
}

// longStretch is the size from which searches are metered.
const longStretch = 4 << 10

var errRescans = errors.New("the regex would read this record again for every match, in quadratic time; " +
	"bound the part that runs ahead, such as .* in a.*b|a")

// searchMetered gives up when the searches of one text keep reading far past
// their matches. Each is linear, but all together would not be.
func (f *regexFinder) searchMetered(compiled *regexp.Regexp, stretch []byte, textSize int) []int {
	const usualLookahead, allowance = 16, 32 << 20
	if f.overrun > 4*textSize+allowance {
		f.err = errRescans
		return nil
	}
	f.reader.Reset(stretch)
	groups := compiled.FindReaderSubmatchIndex(&f.reader)
	if groups != nil {
		f.overrun += max(len(stretch)-f.reader.Len()-groups[1]-usualLookahead, 0)
	}
	return groups
}
