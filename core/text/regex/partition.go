package regex

import (
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"strbox/core/text/chars"
)

// A class is characters that a regex cannot tell apart.
//
// The automata read classes of characters, and not of bytes. So a byte that is not
// UTF-8 can count as U+FFFD, \b can see whole characters, and \w takes one state.
type class uint32

const (
	// undecoded stands for a byte that cannot tell its class alone.
	undecoded class = iota
	// textEnd follows the last character of a text, or of a line among several.
	textEnd
	firstCharClass
)

// A partition has the classes of a regex. It never changes.
type partition struct {
	// The characters from starts[i] up to the next start are of class classes[i].
	starts  []rune
	classes []class
	// examples has a character of each class, and kinds its kind.
	examples []rune
	kinds    []kind
	// hasConditions says that the kinds matter at all.
	hasConditions bool
}

func newPartition(program *syntax.Prog, conditions syntax.EmptyOp) *partition {
	sets := distinctSets(program)
	if conditions&(syntax.EmptyBeginLine|syntax.EmptyEndLine) != 0 {
		sets = append(sets, []rune{'\n', '\n'})
	}
	if conditions&wordConditions != 0 {
		sets = append(sets, wordRanges, caselessRanges, []rune{0, utf8.RuneSelf - 1})
	}
	p := &partition{
		starts:        startsOf(sets),
		examples:      make([]rune, firstCharClass),
		kinds:         make([]kind, firstCharClass),
		hasConditions: conditions != 0,
	}
	// Each set in turn splits the groups of intervals that it covers in part.
	groups := make([]int, len(p.starts))
	type split struct{ bySet, into int }
	splits := []split{{bySet: -1}}
	for index, set := range sets {
		at := 0
		for i := 0; i < len(set); i += 2 {
			skipped, _ := slices.BinarySearch(p.starts[at:], set[i])
			for at += skipped; at < len(p.starts) && p.starts[at] <= set[i+1]; at++ {
				if splits[groups[at]].bySet != index {
					splits[groups[at]] = split{index, len(splits)}
					splits = append(splits, split{bySet: -1})
				}
				groups[at] = splits[groups[at]].into
			}
		}
	}
	classOf := make([]class, len(splits))
	p.classes = make([]class, len(groups))
	for at, group := range groups {
		if classOf[group] == undecoded {
			classOf[group] = class(len(p.examples))
			p.examples = append(p.examples, p.starts[at])
			p.kinds = append(p.kinds, kindOf(p.starts[at], conditions))
		}
		p.classes[at] = classOf[group]
	}
	return p
}

// A setID is the same for instructions that take the same characters, but need not be.
type setID struct {
	class *rune
	char  rune
	flags uint32
}

func setOf(inst *syntax.Inst) setID {
	if len(inst.Rune) == 1 {
		return setID{char: inst.Rune[0], flags: inst.Arg}
	}
	return setID{class: unsafe.SliceData(inst.Rune), char: -1}
}

func distinctSets(program *syntax.Prog) (sets [][]rune) {
	seen := map[setID]bool{}
	for i := range program.Inst {
		if inst := &program.Inst[i]; takesChar(inst) && !seen[setOf(inst)] {
			seen[setOf(inst)] = true
			sets = append(sets, rangesOf(inst))
		}
	}
	return sets
}

// startsOf returns the code points at which some set starts or has ended, and 0.
func startsOf(sets [][]rune) []rune {
	count := 1
	for _, set := range sets {
		count += len(set)
	}
	starts := make([]rune, 1, count)
	for _, set := range sets {
		for i := 0; i < len(set); i += 2 {
			starts = append(starts, set[i], min(set[i+1]+1, unicode.MaxRune))
		}
		if len(set) > 0 && set[len(set)-1] == unicode.MaxRune {
			starts = starts[:len(starts)-1]
		}
	}
	slices.Sort(starts)
	return slices.Compact(starts)
}

// kindOf tells only as much as the conditions of a regex can ask, so that its automaton has no needless states.
func kindOf(r rune, conditions syntax.EmptyOp) kind {
	switch {
	case r == '\n' && conditions&(syntax.EmptyBeginLine|syntax.EmptyEndLine) != 0:
		return newline
	case conditions&wordConditions == 0:
		return other
	case r < utf8.RuneSelf && chars.IsWord(r):
		return asciiWord
	case r < utf8.RuneSelf || !inRanges(wordRanges, r):
		return other
	case inRanges(caselessRanges, r):
		return caseless
	}
	return otherWord
}

// fill sets table[i] to the class of the character first+i.
func (p *partition) fill(table []class, first rune) {
	at, isStart := slices.BinarySearch(p.starts, first)
	if !isStart {
		at--
	}
	for i := range table {
		if at+1 < len(p.starts) && p.starts[at+1] == first+rune(i) {
			at++
		}
		table[i] = p.classes[at]
	}
}
