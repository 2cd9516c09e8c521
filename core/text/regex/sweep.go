package regex

import (
	"bytes"

	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

const (
	lanes = 6
	// laneSize is no multiple of a page, or the lanes would compete for the same places in the cache.
	laneSize  = 3<<10 - 192
	sweepSize = lanes * laneSize
)

// A sweeper runs a lineDFA over every byte of some lines. One step must wait for the one before,
// so it reads several stretches side by side, the lanes. That takes no branch, and a third of the time.
type sweeper struct {
	transcript
	// states has the one after each symbol.
	states [sweepSize]lineState
	// automaton has been filled from source, for so many symbols.
	automaton  lineDFA
	source     *dfa
	filledWith int

	terminators vector.Offsets
}

func (re *Regex) newSweeper(a *alphabet) *sweeper {
	s := &sweeper{source: newDFA(re.program(), a.partition, false, unbounded), filledWith: -1}
	s.init(a)
	return s
}

// sweep picks the matching ones among the first lines, or nothing if those are too long or not UTF-8. It returns its
// effort, in bytes that a dfa reads in that time. It fails for good if the symbols or the states are too many.
func (s *sweeper) sweep(lines block.Lines, picks *block.Picks) (effort int, ok bool) {
	text := lines.Text[:min(len(lines.Text), sweepSize)]
	text = text[:vector.LastIndex(text, lines.Terminator)+1]
	if len(text) == 0 || !lines.Known.Valid && !chars.IsValid(text) {
		return 0, true
	}
	singles, ok := s.write(text)
	if ok && s.filledWith < s.used {
		s.filledWith = s.used
		ok = s.automaton.fill(s.source, &s.classes)
	}
	if !ok {
		return 0, false
	}
	effort = sweepSize/3 + singles
	s.runLanes()
	effort += s.joinLanes(text, lines.Terminator)
	lines.Text = text
	start := 0
	for last := range lines.Terminators(&s.terminators) {
		if s.states[last] == afterMatchingLine {
			picks.Add(start, last+1)
		}
		start = last + 1
	}
	picks.Size = len(text)
	return effort, true
}

// runLanes sets all states, but for the line with which each lane after the first begins.
func (s *sweeper) runLanes() {
	next, symbols, states := &s.automaton, &s.symbols, &s.states
	a, b, c, d, e, f := lineStart, lineIgnored, lineIgnored, lineIgnored, lineIgnored, lineIgnored
	for at := range laneSize {
		a = next[symbols[at]][a]
		b = next[symbols[at+laneSize]][b]
		c = next[symbols[at+2*laneSize]][c]
		d = next[symbols[at+3*laneSize]][d]
		e = next[symbols[at+4*laneSize]][e]
		f = next[symbols[at+5*laneSize]][f]
		states[at] = a
		states[at+laneSize] = b
		states[at+2*laneSize] = c
		states[at+3*laneSize] = d
		states[at+4*laneSize] = e
		states[at+5*laneSize] = f
	}
}

// joinLanes goes on from the end of each lane to the end of its line, and returns how many steps that took.
func (s *sweeper) joinLanes(text []byte, terminator byte) (steps int) {
	for start := laneSize; start < len(text); {
		end := start + bytes.IndexByte(text[start:], terminator) + 1
		current := s.states[start-1]
		for at := start; at < end; at++ {
			current = s.automaton[s.symbols[at]][current]
		}
		s.states[end-1] = current
		steps += end - start
		start = (end + laneSize - 1) / laneSize * laneSize
	}
	return steps
}
