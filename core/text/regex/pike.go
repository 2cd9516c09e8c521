package regex

import "regexp/syntax"

// A pikeVM finds the match that starts at one offset, with its groups, by following all ways through
// the program at once. It is the slowest engine, and the one that always finishes in linear time.
type pikeVM struct {
	program  *syntax.Prog
	alphabet *alphabet
	// visited[pc] is stamp if a thread has been there at the current offset.
	visited []int
	stamp   int
	// now has the threads that wait for the current character, the preferred first.
	now, next []pikeThread
	spare     [][]int
}

type pikeThread struct {
	pc    uint32
	slots []int
}

// match sets slots for the match from start to end, which is known to be the preferred one.
func (v *pikeVM) match(text []byte, start, end int, slots []int) {
	if v.visited == nil {
		v.visited = make([]int, len(v.program.Inst))
	}
	for i := range slots {
		slots[i] = -1
	}
	v.stamp++
	v.add(uint32(v.program.Start), start, slots, v.alphabet.conditionsAt(text, start))
	for at := start; at < end; {
		c, size := v.alphabet.first(text[at:])
		at += size
		holding := v.alphabet.conditionsAt(text, at)
		v.now, v.next = v.next, v.now[:0]
		v.stamp++
		for _, thread := range v.now {
			if inst := &v.program.Inst[thread.pc]; takesChar(inst) && takes(inst, v.alphabet.examples[c]) {
				v.add(inst.Out, at, thread.slots, holding)
			}
			v.spare = append(v.spare, thread.slots)
		}
	}
	for _, thread := range v.next {
		if v.program.Inst[thread.pc].Op == syntax.InstMatch {
			copy(slots, thread.slots)
		}
		v.spare = append(v.spare, thread.slots)
	}
	v.next = v.next[:0]
	slots[0], slots[1] = start, end
}

// add follows the instructions that take no character, and adds a thread for each other one that it comes to.
func (v *pikeVM) add(pc uint32, at int, slots []int, holding syntax.EmptyOp) {
	if v.visited[pc] == v.stamp {
		return
	}
	v.visited[pc] = v.stamp
	switch inst := &v.program.Inst[pc]; inst.Op {
	case syntax.InstFail:
	case syntax.InstAlt, syntax.InstAltMatch:
		v.add(inst.Out, at, slots, holding)
		v.add(inst.Arg, at, slots, holding)
	case syntax.InstNop:
		v.add(inst.Out, at, slots, holding)
	case syntax.InstEmptyWidth:
		if syntax.EmptyOp(inst.Arg)&^holding == 0 {
			v.add(inst.Out, at, slots, holding)
		}
	case syntax.InstCapture:
		old := slots[inst.Arg]
		slots[inst.Arg] = at
		v.add(inst.Out, at, slots, holding)
		slots[inst.Arg] = old
	default:
		var own []int
		if last := len(v.spare) - 1; last >= 0 {
			own, v.spare = v.spare[last][:0], v.spare[:last]
		}
		v.next = append(v.next, pikeThread{pc, append(own, slots...)})
	}
}
