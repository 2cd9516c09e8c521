package regex

import (
	"encoding/binary"
	"regexp/syntax"
	"slices"
)

// A state is the offset of its row in the table of a dfa. In the table, a
// negative one says that a match ends just before the character that leads there.
type state int32

// unknown is a transition that has not been worked out yet.
const unknown state = 0

// The first rows of a table.
// An idle state has no match under way, and there is one for each kind of character before it.
const (
	unknownRow = iota
	deadRow
	firstIdleRow
	// Two rows stand in turn for every other state while the cache is off.
	firstScratchRow = firstIdleRow + int(kinds)
	firstCachedRow  = firstScratchRow + 2
)

// threads is what a state stands for.
type threads struct {
	// pcs are the instructions that the matches under way have come to, the preferred first.
	pcs []uint32
	// behind is the kind of the character that was read last.
	behind kind
	// seeking says that a match may still start later.
	seeking bool
}

// A dfa is a lazy automaton: it works out a transition when a text first takes it. If its
// states outgrow their budget, it starts over. If that happens too soon, it keeps none for
// a while, and is then a plain simulation of the program. Either way, a character takes bounded time.
type dfa struct {
	program *syntax.Prog
	classes *partition
	// backward reads from the end of a match, and finds its earliest start. Otherwise the first preferred match wins.
	backward bool
	budget   int

	stride int
	table  []state
	// keys has the threads of each row, encoded, and rows is its inverse.
	keys []string
	rows map[string]state
	// starts has, for a backward one, the state for each kind of character after a match.
	starts [kinds]state
	used   int

	// progress is how many bytes have been read since the cache was cleared. The searches add to it.
	progress int
	// uncached is the number of transitions until the cache is on again.
	uncached int
	scratch  [2]threads

	from, to threads
	key      []byte
	stack    []uint32
	// visited[pc] is stamp if the current transition has been there.
	visited []uint32
	stamp   uint32
}

func newDFA(program *syntax.Prog, classes *partition, backward bool, budget int) *dfa {
	d := &dfa{program: program, classes: classes, backward: backward, budget: budget, stride: len(classes.examples)}
	d.visited = make([]uint32, len(program.Inst))
	d.rows = map[string]state{}
	d.clear()
	return d
}

func (d *dfa) stateOf(row int) state  { return state(row * d.stride) }
func (d *dfa) dead() state            { return d.stateOf(deadRow) }
func (d *dfa) idle(behind kind) state { return d.stateOf(firstIdleRow + int(behind)) }

func (d *dfa) clear() {
	d.table = append(d.table[:0], make([]state, firstCachedRow*d.stride)...)
	d.keys = append(d.keys[:0], make([]string, firstCachedRow)...)
	clear(d.rows)
	d.starts = [kinds]state{}
	d.used = 0
	d.progress = 0
}

// startBackward returns the state at the end of a match, before a character of some kind.
func (d *dfa) startBackward(after kind) state {
	if d.starts[after] == unknown {
		d.to = threads{pcs: append(d.to.pcs[:0], uint32(d.program.Start)), behind: after}
		d.starts[after] = d.intern()
	}
	return d.starts[after]
}

// threadsOf returns those of a state, until the next call.
func (d *dfa) threadsOf(s state) *threads {
	row := int(s) / d.stride
	from := &d.from
	from.pcs = from.pcs[:0]
	switch {
	case row >= firstCachedRow:
		key := d.keys[row]
		from.behind, from.seeking = kind(key[0]>>1), key[0]&1 != 0
		for i := 1; i < len(key); i += 4 {
			from.pcs = append(from.pcs, binary.LittleEndian.Uint32([]byte(key[i:i+4])))
		}
	case row >= firstScratchRow:
		return &d.scratch[row-firstScratchRow]
	default:
		from.behind, from.seeking = kind(max(row-firstIdleRow, 0)), row != deadRow
	}
	return from
}

// next returns the transition from a state, as the table has it.
func (d *dfa) next(s state, c class) state {
	if next := d.table[int(s)+int(c)]; next != unknown {
		return next
	}
	return d.workOut(s, c)
}

func (d *dfa) workOut(s state, c class) state {
	matched := d.step(d.threadsOf(s), c)
	var next state
	switch row := int(s) / d.stride; {
	case d.uncached > 0:
		d.uncached--
		next = d.fixedOrScratch(row)
	case d.used > d.budget:
		d.overflow()
		next = d.fixedOrScratch(row)
	default:
		next = d.intern()
		if row < firstScratchRow || row >= firstCachedRow {
			d.table[int(s)+int(c)] = signed(next, matched)
		}
	}
	return signed(next, matched)
}

func signed(s state, matched bool) state {
	if matched {
		return -s
	}
	return s
}

// overflow empties the cache, and turns it off for a while if its states were hardly used again.
func (d *dfa) overflow() {
	const leastBytesPerState, pausePerState = 10, 20
	if states := len(d.keys); d.progress < leastBytesPerState*states {
		d.uncached = pausePerState * states
	}
	d.clear()
}

// fixed returns the state of d.to if that has no threads, and otherwise unknown.
func (d *dfa) fixed() state {
	switch {
	case len(d.to.pcs) > 0:
		return unknown
	case d.to.seeking:
		return d.idle(d.to.behind)
	}
	return d.dead()
}

// fixedOrScratch returns a state for d.to without using the cache, or the scratch row that is in use.
func (d *dfa) fixedOrScratch(inUse int) state {
	if s := d.fixed(); s != unknown {
		return s
	}
	row := firstScratchRow
	if row == inUse {
		row++
	}
	d.scratch[row-firstScratchRow], d.to = d.to, d.scratch[row-firstScratchRow]
	return d.stateOf(row)
}

// intern returns the state for d.to, which it adds if it is new.
func (d *dfa) intern() state {
	const overhead = 64 // of a key and its entry in the map
	if s := d.fixed(); s != unknown {
		return s
	}
	if d.backward {
		slices.Sort(d.to.pcs) // no thread is preferred, so fewer states will do
	}
	d.key = append(d.key[:0], byte(d.to.behind)<<1)
	if d.to.seeking {
		d.key[0] |= 1
	}
	for _, pc := range d.to.pcs {
		d.key = binary.LittleEndian.AppendUint32(d.key, pc)
	}
	if s, ok := d.rows[string(d.key)]; ok {
		return s
	}
	s, key := state(len(d.table)), string(d.key)
	d.table = append(d.table, make([]state, d.stride)...)
	d.keys = append(d.keys, key)
	d.rows[key] = s
	d.used += 4*d.stride + len(key) + overhead
	return s
}

// step sets d.to to the threads after a character, and reports whether a match ends before it.
func (d *dfa) step(from *threads, c class) (matched bool) {
	ahead := d.classes.kinds[c]
	holding := conditionsBetween(from.behind, ahead)
	if d.backward {
		holding = conditionsBetween(ahead, from.behind)
	}
	d.stamp++
	if d.stamp == 0 {
		clear(d.visited)
		d.stamp++
	}
	stack := d.stack[:0]
	if from.seeking {
		stack = append(stack, uint32(d.program.Start))
	}
	for _, pc := range slices.Backward(from.pcs) {
		stack = append(stack, pc)
	}
	pcs, example := d.to.pcs[:0], d.classes.examples[c]
	for len(stack) > 0 {
		pc := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if d.visited[pc] == d.stamp {
			continue
		}
		d.visited[pc] = d.stamp
		switch inst := &d.program.Inst[pc]; inst.Op {
		case syntax.InstMatch:
			matched = true
			if !d.backward {
				stack = stack[:0] // the threads that are left are less preferred
			}
		case syntax.InstAlt, syntax.InstAltMatch:
			stack = append(stack, inst.Arg, inst.Out)
		case syntax.InstCapture, syntax.InstNop:
			stack = append(stack, inst.Out)
		case syntax.InstEmptyWidth:
			if syntax.EmptyOp(inst.Arg)&^holding == 0 {
				stack = append(stack, inst.Out)
			}
		case syntax.InstFail:
		default:
			if c != textEnd && takes(inst, example) && (len(pcs) == 0 || pcs[len(pcs)-1] != inst.Out) {
				pcs = append(pcs, inst.Out)
			}
		}
	}
	d.stack = stack
	d.to = threads{pcs, ahead, from.seeking && !matched}
	return matched
}
