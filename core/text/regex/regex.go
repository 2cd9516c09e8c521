// Package regex matches the regular expressions of package regexp/syntax, with the
// same results as package regexp, but with \w, \s and \b for all of Unicode. It
// finds all matches of a text in linear time, and in bounded memory.
//
// A skipper passes over text by a few rare bytes. A lazy automaton, the dfa,
// finds where a match ends, and a backward one where it starts. A backtracker
// finds the groups, or the pikeVM where that gives up. matcher.go picks among them.
// Where few lines can be passed over, a sweeper tells which have a match. lines.go decides that.
package regex

import (
	"regexp/syntax"
	"slices"
	"sync"
	"sync/atomic"

	"strbox/core/text/block"
	"strbox/core/text/chars"
)

// Options say what counts as a match.
type Options struct {
	// IgnoreCase is simple case folding.
	IgnoreCase bool
	// Word wants no word character next to a match.
	Word           bool
	AtStart, AtEnd bool
}

// A Regex is a compiled pattern. Goroutines share it, and each searches with a Matcher of its own.
type Regex struct {
	// Tree is the parsed pattern, without Options.Word. It must not be changed.
	Tree *syntax.Regexp
	word bool

	program, backwardProgram func() *syntax.Prog
	facts                    func() *facts
	// lookouts has what the first Matcher has chosen, which spares the others that work.
	lookouts [framings]atomic.Pointer[lookout]
	// withinLines returns what WithinLines does.
	withinLines func() *Regex
}

// facts is what the program of a Regex tells about it.
type facts struct {
	classes *partition
	// anchored says that every match starts where the text does.
	anchored bool
	// bytes has those that a match can hold.
	// They are all bytes if it may be empty, or asks where a line or the text ends.
	bytes chars.ByteSet
	// endsWithCR says that a match may do so.
	endsWithCR bool
}

type cacheEntry struct {
	pattern string
	options Options
	regex   *Regex
}

// recent spares each goroutine, and each file, the compiling of the same few patterns.
var recent struct {
	sync.Mutex
	entries []cacheEntry
}

// Compile returns the Regex for a pattern. Most of the work is left until it is needed.
func Compile(pattern string, options Options) (*Regex, error) {
	const kept = 16
	recent.Lock()
	defer recent.Unlock()
	for _, entry := range recent.entries {
		if entry.pattern == pattern && entry.options == options {
			return entry.regex, nil
		}
	}
	tree, err := parse(pattern, options)
	if err == nil {
		err = checkSize(tree)
	}
	if err != nil {
		return nil, err
	}
	re := newRegex(tree, options.Word)
	recent.entries = append(recent.entries[max(len(recent.entries)-kept, 0):], cacheEntry{pattern, options, re})
	return re, nil
}

func newRegex(tree *syntax.Regexp, word bool) *Regex {
	var before, after syntax.EmptyOp
	if word {
		before, after = noWordBefore, noWordAfter
	}
	re := &Regex{Tree: tree, word: word}
	re.program = sync.OnceValue(func() *syntax.Prog { return compileProgram(tree, before, after) })
	re.backwardProgram = sync.OnceValue(func() *syntax.Prog { return compileProgram(reversed(tree), after, before) })
	re.facts = sync.OnceValue(re.findFacts)
	re.withinLines = sync.OnceValue(func() *Regex { return newRegex(withoutLF(tree), word) })
	return re
}

// WithinLines returns a Regex that has the same matches in a text without LF, and whose classes lack LF.
func (re *Regex) WithinLines() *Regex { return re.withinLines() }

func (re *Regex) findFacts() *facts {
	program := re.program()
	var conditions syntax.EmptyOp
	for _, inst := range program.Inst {
		if inst.Op == syntax.InstEmptyWidth {
			conditions |= syntax.EmptyOp(inst.Arg)
		}
	}
	f := &facts{
		classes:    newPartition(program, conditions),
		bytes:      chars.AllBytes,
		endsWithCR: canEndWith(re.Tree, '\r'),
	}
	if start := program.StartCond(); start != ^syntax.EmptyOp(0) {
		f.anchored = start&syntax.EmptyBeginText != 0
	}
	if conditions&^wordConditions == 0 && !canBeEmpty(re.Tree) {
		f.bytes = bytesOf(re.Tree)
	}
	return f
}

// Groups returns the number of capture groups.
func (re *Regex) Groups() int { return re.Tree.MaxCap() }

// GroupNamed returns the number of the first group with a name, or -1.
func (re *Regex) GroupNamed(name string) int {
	if name == "" {
		return -1
	}
	return slices.Index(re.Tree.CapNames(), name)
}

// IgnoresLines reports whether the matches in all the lines as one text are just those in each of them.
func (re *Regex) IgnoresLines(lines block.Lines) bool {
	// A match without LF could hold the CR of a line end only as its last character.
	f := re.facts()
	return !f.bytes.Has(lines.Terminator) && !(lines.CRLF && f.endsWithCR)
}
