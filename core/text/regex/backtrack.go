package regex

import (
	"regexp/syntax"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// A backtracker finds the match that starts at one offset, with its groups. It is
// quickest on the usual regex, which hardly needs to go back, and gives up on any
// that takes more steps than it has credit for. So it is linear too.
type backtracker struct {
	ops      []op
	start    uint32
	alphabet *alphabet
	credit   int
	stack    []choice
	// leading is the set of a run with which every match starts, or nil.
	leading *charSet
}

type opcode uint8

const (
	opFail opcode = iota
	opMatch
	opChar
	opLiteral
	// opRun takes as many characters of a set as it can, and opLazyRun as few.
	opRun
	opLazyRun
	// opPlus is an opRun that needs a character.
	opPlus
	opSplit
	opSave
	opCondition
)

// An op is an instruction of the program, or several, in the form that is quickest to run.
type op struct {
	code opcode
	// possessive says that a shorter run could not be followed by a match.
	possessive bool
	// arg is the other way of a split, the slot of a save, or the condition.
	out, arg uint32
	set      *charSet
	literal  string
	// passes has the bytes at which a lazy run cannot end, or that can only lead a split back to itself.
	passes *byteRun
	// first has the bytes that can come next if the way from here leads to a match. mayEnd says that none needs to.
	first  chars.ByteSet
	mayEnd bool
}

// A charSet is the characters that an instruction takes.
type charSet struct {
	// byteRun has the ASCII ones, and all other bytes if it has all other characters.
	byteRun
	takesClass []bool
	first      chars.ByteSet
}

// A byteRun is bytes that can be passed over without decoding them.
type byteRun struct {
	takesByte [256]bool
	// stops is the complement of takesByte.
	stops vector.Set
}

func (r *byteRun) fill(takes func(b byte) bool) {
	for b := range r.takesByte {
		r.takesByte[b] = takes(byte(b))
		if !r.takesByte[b] {
			r.stops.Add(byte(b))
		}
	}
}

// end returns the offset of the first other byte from at on.
func (r *byteRun) end(text []byte, at int) int {
	if skipped := r.stops.Index(text[at:]); skipped >= 0 {
		return at + skipped
	}
	return len(text)
}

// A choice is a way that has not been tried yet, or else a slot to restore.
type choice struct {
	pc uint32
	// at is the offset to go on from, or the old value of the slot. A run can shrink to least.
	at, least int
}

type outcome uint8

const (
	failed outcome = iota
	succeeded
	gaveUp
)

func (o *op) allows(text []byte, at int) bool {
	return o.mayEnd || at < len(text) && o.first.Has(text[at])
}

// take returns the size of the character at an offset if the set has it, and else 0.
func (b *backtracker) take(set *charSet, text []byte, at int) int {
	if at >= len(text) {
		return 0
	}
	if text[at] < utf8.RuneSelf {
		if set.takesByte[text[at]] {
			return 1
		}
		return 0
	}
	if c, size := b.alphabet.first(text[at:]); set.takesClass[c] {
		return size
	}
	return 0
}

// runEnd returns the offset of the first character from at on that the set lacks.
func (b *backtracker) runEnd(set *charSet, text []byte, at int) int {
	for at < len(text) {
		if set.takesByte[text[at]] {
			at = set.end(text, at)
		}
		if at == len(text) || text[at] < utf8.RuneSelf {
			break
		}
		for at+1 < len(text) && set.takesClass[b.alphabet.knownPair(text[at], text[at+1])] {
			at += 2
		}
		if at < len(text) && text[at] >= utf8.RuneSelf {
			size := b.take(set, text, at)
			if size == 0 {
				break
			}
			at += size
		}
	}
	return at
}

// likelyStart returns the first character boundary from at on whose byte can start a match, or -1.
func (b *backtracker) likelyStart(text []byte, at int) int {
	for first := &b.ops[b.start]; !first.allows(text, at); {
		switch {
		case at == len(text):
			return -1
		case text[at] < utf8.RuneSelf:
			at++
		default:
			_, size := chars.First(text[at:])
			at += size
		}
	}
	return at
}

// afterFailure returns the next offset to try, when no match starts with the character at start.
func (b *backtracker) afterFailure(text []byte, start int) int {
	// A match from within the leading run would also be one from its start.
	if b.leading != nil {
		if end := b.runEnd(b.leading, text, start); end > start {
			return end
		}
	}
	_, size := chars.First(text[start:])
	return start + size
}

// match tries to match at start. If that succeeds, slots has the bounds of the match and of its groups.
func (b *backtracker) match(text []byte, start int, slots []int) outcome {
	const deepest = 16 << 10
	for i := range slots {
		slots[i] = -1
	}
	ops, stack := b.ops, b.stack[:0]
	pc, at := b.start, start
	for {
		o := &ops[pc]
		b.credit--
		switch o.code {
		case opMatch:
			slots[0], slots[1] = start, at
			b.stack = stack
			return succeeded
		case opChar:
			if size := b.take(o.set, text, at); size > 0 {
				pc, at = o.out, at+size
				continue
			}
		case opLiteral:
			end := at + len(o.literal)
			if end <= len(text) && text[at] == o.literal[0] && (end == at+1 || string(text[at:end]) == o.literal) {
				pc, at = o.out, end
				continue
			}
		case opRun:
			end := b.runEnd(o.set, text, at)
			b.credit -= end - at
			if end > at && !o.possessive {
				stack = append(stack, choice{pc, end, at})
			}
			pc, at = o.out, end
			if b.credit >= 0 && len(stack) < deepest {
				continue
			}
		case opPlus:
			end := b.runEnd(o.set, text, at)
			if end == at {
				break
			}
			b.credit -= end - at
			if !o.possessive {
				stack = append(stack, choice{pc, end, at + 1})
			}
			pc, at = o.out, end
			if b.credit >= 0 && len(stack) < deepest {
				continue
			}
		case opLazyRun:
			passed := o.passes.end(text, at) - at
			b.credit -= passed
			at += passed
			for size := 1; size > 0 && !ops[o.out].allows(text, at); at += size {
				size = b.take(o.set, text, at)
				b.credit--
			}
			if size := b.take(o.set, text, at); size > 0 {
				stack = append(stack, choice{pc: pc, at: at + size})
			}
			pc = o.out
			if b.credit >= 0 && len(stack) < deepest {
				continue
			}
		case opSplit:
			if o.passes != nil {
				passed := o.passes.end(text, at) - at
				b.credit -= passed
				at += passed
			}
			if !ops[o.out].allows(text, at) {
				pc = o.arg
				continue
			}
			if ops[o.arg].allows(text, at) {
				stack = append(stack, choice{pc: pc, at: at})
			}
			pc = o.out
			if b.credit >= 0 && len(stack) < deepest {
				continue
			}
		case opSave:
			if len(stack) > 0 {
				stack = append(stack, choice{pc: pc, at: slots[o.arg]})
			}
			slots[o.arg] = at
			pc = o.out
			continue
		case opCondition:
			if syntax.EmptyOp(o.arg)&^b.alphabet.conditionsAt(text, at) == 0 {
				pc = o.out
				continue
			}
		}
		b.stack = stack
		if b.credit < 0 || len(stack) >= deepest {
			return gaveUp
		}
		var ok bool
		if pc, at, ok = b.goBack(text, slots); !ok {
			return failed
		}
		stack = b.stack
	}
}

// goBack takes the latest choice that is left.
func (b *backtracker) goBack(text []byte, slots []int) (pc uint32, at int, ok bool) {
	for len(b.stack) > 0 {
		last := len(b.stack) - 1
		c := b.stack[last]
		b.stack = b.stack[:last]
		switch o := &b.ops[c.pc]; o.code {
		case opSave:
			slots[o.arg] = c.at
		case opSplit:
			return o.arg, c.at, true
		case opLazyRun:
			return c.pc, c.at, true
		case opRun, opPlus:
			next, at := &b.ops[o.out], c.at-1
			if next.code == opLiteral && at >= c.least {
				at = c.least + vector.LastIndex(text[c.least:c.at], next.literal[0])
			}
			for at >= c.least && !(next.allows(text, at) && (text[at]&0xC0 != 0x80 || chars.IsBoundary(text, at))) {
				at--
			}
			b.credit -= c.at - at
			if at > c.least {
				b.stack = append(b.stack, choice{c.pc, at, c.least})
			}
			if at >= c.least {
				return o.out, at, true
			}
		}
	}
	return 0, 0, false
}
