package regex

import (
	"regexp/syntax"
	"slices"
	"unicode/utf8"
)

// opCompiler turns a program into the ops of a backtracker, one for each instruction.
type opCompiler struct {
	program *syntax.Prog
	classes *partition
	ops     []op
	sets    map[setID]*charSet
	// progress has, for each instruction, how far its first bytes are known.
	progress []uint8
	// hasEmptyLoop says that some loop need not take a character.
	hasEmptyLoop bool
}

// newBacktracker returns nil for a program that is large, or whose loops could go round for ever.
func newBacktracker(program *syntax.Prog, a *alphabet) *backtracker {
	const largest = 4 << 10
	if len(program.Inst) > largest {
		return nil
	}
	c := &opCompiler{program: program, classes: a.partition, sets: map[setID]*charSet{}}
	c.ops = make([]op, len(program.Inst))
	c.progress = make([]uint8, len(program.Inst))
	for pc := range c.ops {
		c.findFirst(uint32(pc))
	}
	if c.hasEmptyLoop {
		return nil
	}
	for pc := range c.ops {
		c.compile(uint32(pc))
	}
	for _, o := range c.ops {
		if loop := &c.ops[o.out]; o.code == opChar && loop.code == opSplit && loop.passes == nil {
			loop.passes = c.passesAround(o.out)
		}
	}
	for pc := range c.ops {
		c.joinPlus(uint32(pc))
	}
	b := &backtracker{ops: c.ops, start: uint32(program.Start), alphabet: a}
	first := &c.ops[b.start]
	for first.code == opSave {
		first = &c.ops[first.out]
	}
	if first.code == opPlus || first.code == opRun {
		b.leading = first.set
	}
	return b
}

// joinPlus makes one op of a character and of the run of its like that follows.
func (c *opCompiler) joinPlus(pc uint32) {
	o := &c.ops[pc]
	if o.code != opChar {
		return
	}
	if run := &c.ops[o.out]; run.code == opRun && run.set == o.set {
		o.code, o.out, o.possessive = opPlus, run.out, run.possessive
	}
}

// passesAround returns the bytes that lead from a split back to it, with no other way to try, or nil if there are none.
// So (?:[^"\\]|\\.)*" takes its plain characters as one run.
func (c *opCompiler) passesAround(split uint32) *byteRun {
	loops := func(b byte) bool {
		text, o := []byte{b}, &c.ops[split]
		for o.code == opSplit {
			preferred, other := &c.ops[o.out], &c.ops[o.arg]
			switch {
			case !preferred.allows(text, 0):
				o = other
			case !other.allows(text, 0):
				o = preferred
			default:
				return false
			}
		}
		return o.code == opChar && o.out == split && o.set.takesByte[b]
	}
	// A run must not end within a character.
	allWideLoop := true
	for b := utf8.RuneSelf; b <= 0xFF && allWideLoop; b++ {
		allWideLoop = loops(byte(b))
	}
	passes := new(byteRun)
	passes.fill(func(b byte) bool { return b >= utf8.RuneSelf && allWideLoop || b < utf8.RuneSelf && loops(b) })
	if !slices.Contains(passes.takesByte[:], true) {
		return nil
	}
	return passes
}

// passesBefore returns the bytes that a lazy run of a set must take, because next cannot start there.
func passesBefore(set *charSet, next *op) *byteRun {
	startsWide := next.first[2]|next.first[3] != 0
	passes := new(byteRun)
	passes.fill(func(b byte) bool {
		return set.takesByte[b] && !next.mayEnd && !next.first.Has(b) && (b < utf8.RuneSelf || !startsWide)
	})
	return passes
}

// findFirst sets first and mayEnd of an op, and returns it.
func (c *opCompiler) findFirst(pc uint32) *op {
	const begun, done = 1, 2
	o, inst := &c.ops[pc], &c.program.Inst[pc]
	if c.progress[pc] != 0 {
		c.hasEmptyLoop = c.hasEmptyLoop || c.progress[pc] == begun
		return o
	}
	c.progress[pc] = begun
	switch inst.Op {
	case syntax.InstFail:
	case syntax.InstMatch:
		o.mayEnd = true
	case syntax.InstAlt, syntax.InstAltMatch:
		preferred, other := c.findFirst(inst.Out), c.findFirst(inst.Arg)
		o.first, o.mayEnd = preferred.first.Union(other.first), preferred.mayEnd || other.mayEnd
	case syntax.InstCapture, syntax.InstEmptyWidth, syntax.InstNop:
		next := c.findFirst(inst.Out)
		o.first, o.mayEnd = next.first, next.mayEnd
	default:
		o.first = c.setOf(inst).first
	}
	c.progress[pc] = done
	return o
}

func (c *opCompiler) compile(pc uint32) {
	o, inst := &c.ops[pc], &c.program.Inst[pc]
	o.out, o.arg = inst.Out, inst.Arg
	loopsBack := func(body uint32) bool { return takesChar(&c.program.Inst[body]) && c.program.Inst[body].Out == pc }
	switch inst.Op {
	case syntax.InstFail:
	case syntax.InstMatch:
		o.code = opMatch
	case syntax.InstCapture:
		o.code = opSave
	case syntax.InstEmptyWidth:
		o.code = opCondition
	case syntax.InstNop:
		o.code, o.arg = opCondition, 0
	case syntax.InstAlt, syntax.InstAltMatch:
		switch {
		case loopsBack(inst.Out):
			o.code, o.out, o.set = opRun, inst.Arg, c.setOf(&c.program.Inst[inst.Out])
			o.possessive = !c.ops[o.out].mayEnd && !c.ops[o.out].first.Meets(o.set.first) || c.alwaysMatches(o.out)
		case loopsBack(inst.Arg):
			o.code, o.set = opLazyRun, c.setOf(&c.program.Inst[inst.Arg])
			o.passes = passesBefore(o.set, &c.ops[o.out])
		default:
			o.code = opSplit
		}
	default:
		o.code, o.set = opChar, c.setOf(inst)
		c.joinLiteral(o, inst)
	}
}

// alwaysMatches reports whether nothing but the ends of groups stand between an instruction and the match.
func (c *opCompiler) alwaysMatches(pc uint32) bool {
	for c.program.Inst[pc].Op == syntax.InstCapture {
		pc = c.program.Inst[pc].Out
	}
	return c.program.Inst[pc].Op == syntax.InstMatch
}

// joinLiteral makes one op of an instruction that takes just one character, and of those like it that follow.
func (c *opCompiler) joinLiteral(o *op, inst *syntax.Inst) {
	const longest = 16
	var literal []byte
	for inst.Op == syntax.InstRune1 && len(literal) < longest {
		r := inst.Rune[0]
		if !utf8.ValidRune(r) || r == utf8.RuneError {
			break
		}
		literal = utf8.AppendRune(literal, r)
		o.code, o.out = opLiteral, inst.Out
		inst = &c.program.Inst[inst.Out]
	}
	o.literal = string(literal)
}

func (c *opCompiler) setOf(inst *syntax.Inst) *charSet {
	if set := c.sets[setOf(inst)]; set != nil {
		return set
	}
	ranges := rangesOf(inst)
	set := &charSet{first: firstBytes(ranges), takesClass: make([]bool, len(c.classes.examples))}
	for i := int(firstCharClass); i < len(set.takesClass); i++ {
		set.takesClass[i] = takes(inst, c.classes.examples[i])
	}
	last := len(ranges) - 2
	takesAllOthers := last >= 0 && ranges[last] <= utf8.RuneSelf && ranges[last+1] == utf8.MaxRune
	set.fill(func(b byte) bool {
		return b < utf8.RuneSelf && set.first.Has(b) || b >= utf8.RuneSelf && takesAllOthers
	})
	c.sets[setOf(inst)] = set
	return set
}
