package search

import (
	"bytes"
	"regexp/syntax"
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/text/block"
	"strbox/core/text/regex"
)

// prepareRegex looks for many words or gaps in one regex.
func prepareRegex(pattern string, options Options) (List, error) {
	hasFewWords := strings.Count(pattern, "|") < manyWords-1
	if hasFewWords && strings.Count(pattern, ".*")+strings.Count(pattern, ".+") <= mostGaps {
		return prepareOneRegex(pattern, options)
	}
	a := parseAlternation(pattern)
	if a == nil {
		return prepareOneRegex(pattern, options)
	}
	list, err := prepareAlternation(a, options)
	if bad, ok := err.(PatternError); ok {
		err = bad.error
	}
	return list, err
}

// prepareRegexes takes those of a list. One that is several plain words, as a|b is, counts as those.
func prepareRegexes(patterns [][]byte, options Options) (List, error) {
	a := &alternation{isList: true}
	var indexes []int
	for index, text := range patterns {
		alternatives := []string{string(text)}
		if words := wordsOf(alternatives[0]); words != nil {
			alternatives = words
		}
		for _, alternative := range alternatives {
			a.alternatives, indexes = append(a.alternatives, alternative), append(indexes, index)
		}
	}
	list, err := prepareAlternation(a, options)
	if bad, ok := err.(PatternError); ok {
		err = PatternError{indexes[bad.Index], bad.error}
	}
	return list, err
}

// wordsOf returns the alternatives of a regex if it has several, and all are plain words.
func wordsOf(pattern string) []string {
	if !strings.Contains(pattern, "|") {
		return nil
	}
	alternatives := cutAlternatives(pattern)
	for _, alternative := range alternatives {
		if word, _ := (setting{}).plainWord(alternative); word == nil {
			return nil
		}
	}
	return alternatives
}

func (o Options) ofRegex() regex.Options {
	return regex.Options{IgnoreCase: o.IgnoreCase, Word: o.Word, AtStart: o.AtStart, AtEnd: o.AtEnd}
}

// prepareOneRegex gives all of a regex to one finder.
func prepareOneRegex(pattern string, options Options) (List, error) {
	compiled, err := regex.Compile(pattern, options.ofRegex())
	if err != nil {
		return nil, err
	}
	return func() *Matcher { return newRegexMatcher(compiled, options) }, nil
}

func newRegexMatcher(compiled *regex.Regex, options Options) *Matcher {
	m := new(Matcher)
	if literal := literalOf(compiled.Tree); literal != nil {
		m = compileLiteral(literal, Options{Word: options.Word})
	} else if run := newRunFinder(compiled.Tree); run != nil && !options.Word {
		isOfOneLine := !slices.ContainsFunc([]byte(lineEnds), run.leads.Has)
		m.finder = &plainFinder{locator: run, prefilter: run, isOfOneLine: isOfOneLine}
	} else {
		finder := &regexFinder{Matcher: compiled.NewMatcher()}
		if !options.Word {
			finder.prefix = prefixOf(compiled.Tree)
		}
		m.finder = finder
	}
	m.tree = compiled.Tree
	return m
}

// literalOf returns the text of a regex that matches only those bytes, and otherwise nil.
func literalOf(tree *syntax.Regexp) []byte {
	if tree.Op != syntax.OpLiteral || tree.Flags&syntax.FoldCase != 0 {
		return nil
	}
	literal := string(tree.Rune)
	if slices.Contains([]rune(literal), utf8.RuneError) {
		return nil
	}
	return []byte(literal)
}

// prefixOf returns the text of a regex that is ^ and a literal without a line end, and otherwise nil.
func prefixOf(tree *syntax.Regexp) []byte {
	if tree.Op != syntax.OpConcat || len(tree.Sub) != 2 || tree.Sub[0].Op != syntax.OpBeginText {
		return nil
	}
	if literal := literalOf(tree.Sub[1]); !bytes.ContainsAny(literal, lineEnds) {
		return literal
	}
	return nil
}

// A regexFinder tells the engine when a search goes on from the one before, which keeps all of them together linear.
type regexFinder struct {
	*regex.Matcher
	// end is that of the latest match.
	end int
	// prefix is not nil if the regex is just ^ and those bytes.
	prefix []byte
	// afterLF finds LF and the prefix, once that is needed.
	afterLF locator
	// withinLines has the same regex without LF, once narrowedFor has needed it.
	withinLines *Matcher
}

func (f *regexFinder) matches(text []byte) bool {
	if f.prefix != nil {
		return bytes.HasPrefix(text, f.prefix)
	}
	return f.Matches(text)
}

func (f *regexFinder) groups() int                              { return f.Groups() }
func (f *regexFinder) groupNamed(name string) int               { return f.GroupNamed(name) }
func (f *regexFinder) group(text []byte, number int) (int, int) { return f.Group(text, number) }
func (f *regexFinder) ignoresLines(lines block.Lines) bool      { return f.IgnoresLines(lines) }

// narrowedFor returns the same regex without LF, if that IgnoresLines, or else nil.
func (f *regexFinder) narrowedFor(lines block.Lines) Source {
	const repaid = 4 << 10 // the size from which it pays to compile a second regex
	if lines.Terminator != '\n' {
		return nil
	}
	if f.withinLines == nil && len(lines.Text) >= repaid {
		f.withinLines = &Matcher{finder: &regexFinder{Matcher: f.WithinLines().NewMatcher()}}
	}
	if f.withinLines != nil && f.withinLines.IgnoresLines(lines) {
		return f.withinLines
	}
	return nil
}

func (f *regexFinder) firstLine(lines block.Lines) block.Run {
	if len(lines.Text) == 0 {
		return block.Run{}
	}
	return lines.Around(f.indexLine(lines))
}

func (f *regexFinder) pickLines(lines block.Lines, picks *block.Picks) {
	if f.prefix != nil {
		picks.Scan(lines, f.firstLine)
	} else {
		f.PickLines(lines, picks)
	}
}

// indexLine is IndexLine, which for a prefix needs no automaton.
func (f *regexFinder) indexLine(lines block.Lines) int {
	if f.prefix == nil || lines.Terminator != '\n' {
		return f.IndexLine(lines)
	}
	if bytes.HasPrefix(lines.Text, f.prefix) {
		return 0
	}
	if f.afterLF == nil {
		f.afterLF = newByteFinder(append([]byte{'\n'}, f.prefix...))
	}
	if start, _ := f.afterLF.find(lines.Text, 0); start >= 0 {
		return start + 1
	}
	return -1
}

func (f *regexFinder) find(text []byte, from int) (start, end int) {
	start, f.end = f.Find(text, from)
	return start, f.end
}

func (f *regexFinder) findAfter(text []byte, previous, from int) (start, end int) {
	if previous != f.end || from == 0 {
		return f.find(text, from)
	}
	start, f.end = f.FindNext(text, from)
	return start, f.end
}
