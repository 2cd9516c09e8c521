package regex

import (
	"regexp/syntax"
	"slices"
	"unicode"
	"unicode/utf8"
	"unsafe"

	"strbox/core/text/block"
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
	p := &partition{starts: startsOf(sets), examples: make([]rune, firstCharClass), kinds: make([]kind, firstCharClass), hasConditions: conditions != 0}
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
	case conditions&wordConditions == 0 || !inRanges(wordRanges, r):
		return other
	case r < utf8.RuneSelf:
		return asciiWord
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

const pageSize = 256

// An alphabet reads the classes of a text. It fills its tables when they are needed, so it serves one goroutine.
type alphabet struct {
	*partition
	// ofByte has the classes of ASCII. In a search of many lines, it has textEnd for their terminator.
	ofByte [256]class
	// pages has those of all characters.
	pages []*[pageSize]class
	// ofPair has those of ASCII, and of the characters of two bytes that have been read, by pairCode.
	ofPair *[1 << 16]class
	// crlf says that CR and LF together are a textEnd.
	crlf bool
}

func newAlphabet(p *partition) *alphabet {
	a := &alphabet{partition: p}
	p.fill(a.ofByte[:utf8.RuneSelf], 0)
	return a
}

// forLines returns the alphabet for blocks of such lines.
func (a *alphabet) forLines(lines block.Lines) *alphabet {
	framed := newAlphabet(a.partition)
	framed.ofByte[lines.Terminator] = textEnd
	if lines.CRLF {
		framed.crlf = true
		framed.ofByte['\r'] = undecoded
	}
	return framed
}

// first returns the class of the character that starts text, or textEnd if there is none.
func (a *alphabet) first(text []byte) (c class, size int) {
	switch {
	case len(text) == 0:
		return textEnd, 0
	case a.ofByte[text[0]] != undecoded:
		return a.ofByte[text[0]], 1
	case a.crlf && text[0] == '\r' && len(text) > 1 && text[1] == '\n':
		return textEnd, 2
	case len(text) > 1 && a.knownPair(text[0], text[1]) != undecoded:
		return a.knownPair(text[0], text[1]), 2
	}
	r, size := chars.First(text)
	c = a.ofChar(r)
	if size > 1 && a.ofPair == nil {
		a.ofPair = new([1 << 16]class)
		copy(a.ofPair[:], a.ofByte[:])
	}
	if size == 2 {
		code, _ := pairCode(text[0], text[1])
		a.ofPair[code] = c
	}
	return c, size
}

// knownPair returns the class of a character of two bytes that has been read before, or else undecoded.
func (a *alphabet) knownPair(first, second byte) class {
	if a.ofPair == nil || first < utf8.RuneSelf {
		return undecoded
	}
	return a.ofPair[uint16(first)<<8|uint16(second)]
}

// pairCode returns the first byte if that is ASCII, and else both. It has no
// branch, since in most scripts the size of the next character cannot be foretold.
func pairCode(first, second byte) (code uint16, size int) {
	wide := first >> 7
	return (uint16(first)<<8 | uint16(second)) >> ((8 - 8*wide) & 15), 1 + int(wide)
}

// tripleOf returns the character of three bytes with which word starts.
func tripleOf(word uint32) uint16 { return uint16(word>>12&0xF000 | word>>10&0xFC0 | word>>8&0x3F) }

// last is first for the character that ends text.
func (a *alphabet) last(text []byte) (c class, size int) {
	if len(text) == 0 {
		return textEnd, 0
	}
	if c := a.ofByte[text[len(text)-1]]; c != undecoded {
		return c, 1
	}
	if last := len(text) - 1; last > 0 && a.knownPair(text[last-1], text[last]) != undecoded {
		return a.knownPair(text[last-1], text[last]), 2
	}
	r, size := chars.Last(text)
	return a.ofChar(r), size
}

func (a *alphabet) ofChar(r rune) class {
	if chars.IsStray(r) {
		r = utf8.RuneError
	}
	page := int(r / pageSize)
	if page >= len(a.pages) {
		a.pages = append(a.pages, make([]*[pageSize]class, page+1-len(a.pages))...)
	}
	if a.pages[page] == nil {
		a.pages[page] = new([pageSize]class)
		a.fill(a.pages[page][:], rune(page*pageSize))
	}
	return a.pages[page][r%pageSize]
}

func (a *alphabet) kindBefore(text []byte, at int) kind {
	if !a.hasConditions {
		return other
	}
	c, _ := a.last(text[:at])
	return a.kinds[c]
}

func (a *alphabet) kindAfter(text []byte, at int) kind {
	c, _ := a.first(text[at:])
	return a.kinds[c]
}

// conditionsAt returns those that hold at an offset of text.
func (a *alphabet) conditionsAt(text []byte, at int) syntax.EmptyOp {
	return conditionsBetween(a.kindBefore(text, at), a.kindAfter(text, at))
}
