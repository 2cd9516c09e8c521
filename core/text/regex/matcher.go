package regex

import (
	"strbox/core/text/block"
	"strbox/core/text/chars"
)

// limits are those of a Matcher. The tests make them tiny.
type limits struct {
	// cacheSize is the most memory for the states of an automaton.
	cacheSize int
	// sampleSize is how much text repays the choice of a prefilter.
	sampleSize int
	// creditPerByte is how many steps the backtracker may take for each byte of text.
	creditPerByte int
}

var usualLimits = limits{cacheSize: 3 << 19, sampleSize: 4 << 10, creditPerByte: 8}

// A Matcher searches for a Regex. It keeps what it learns, so it serves one goroutine.
type Matcher struct {
	*Regex
	limits
	anchored bool
	alphabet *alphabet
	// lineAlphabets has one for each way to end lines, once it is needed.
	lineAlphabets [4]*alphabet
	skipper       skipper
	failures      failures

	// The engines are made when they are needed. A regex need not have a backtracker.
	forwardDFA, backwardDFA *dfa
	backtracker             *backtracker
	hasTriedBacktracker     bool
	pike                    pikeVM

	// guessing rises when the backtracker finds a match at the first place where one can start, and falls when not.
	guessing int
	// slots has the bounds of the latest match, and then, if hasGroups, those of its groups.
	slots     []int
	hasGroups bool
}

// NewMatcher returns a Matcher for one goroutine.
func (re *Regex) NewMatcher() *Matcher { return re.newMatcher(usualLimits) }

func (re *Regex) newMatcher(l limits) *Matcher {
	facts := re.facts()
	m := &Matcher{Regex: re, limits: l, anchored: facts.anchored, alphabet: newAlphabet(facts.classes)}
	m.skipper = skipper{tree: re.Tree, sampleSize: l.sampleSize}
	m.failures = newFailures(len(re.program().Inst))
	m.pike = pikeVM{program: re.program(), alphabet: m.alphabet}
	m.slots = make([]int, 2+2*re.Groups())
	return m
}

func (m *Matcher) forward() *dfa {
	if m.forwardDFA == nil {
		m.forwardDFA = newDFA(m.program(), m.alphabet.partition, false, m.cacheSize)
	}
	return m.forwardDFA
}

func (m *Matcher) backward() *dfa {
	if m.backwardDFA == nil {
		m.backwardDFA = newDFA(m.backwardProgram(), m.alphabet.partition, true, m.cacheSize/2)
	}
	return m.backwardDFA
}

// Matches reports whether text has a match.
func (m *Matcher) Matches(text []byte) bool {
	end, _, _ := m.earliestEnd(&scan{text: text, alphabet: m.alphabet}, 0)
	m.skipper.passed(reached(end, text))
	return end >= 0
}

// reached returns how far a search of text has come that has found end.
func reached(end int, text []byte) int {
	if end < 0 {
		return len(text)
	}
	return end
}

// IndexLine returns an offset in the first of some lines that has a match, or -1. Each line is a text of its own, without its line end.
func (m *Matcher) IndexLine(lines block.Lines) int {
	way := 0
	if lines.Terminator == '\n' {
		way++
	}
	if lines.CRLF {
		way += 2
	}
	if m.lineAlphabets[way] == nil {
		m.lineAlphabets[way] = m.alphabet.forLines(lines)
	}
	end, _, _ := m.earliestEnd(&scan{lines.Text, m.lineAlphabets[way], &lines}, 0)
	m.skipper.passed(reached(end, lines.Text))
	return end
}

// Find returns the bounds of the leftmost match at or after the character boundary from, or -1, -1.
func (m *Matcher) Find(text []byte, from int) (start, end int) {
	const leastCredit = 64
	m.failures.forget()
	if !m.hasTriedBacktracker {
		m.backtracker, m.hasTriedBacktracker = newBacktracker(m.program(), m.alphabet), true
	}
	if m.backtracker != nil {
		m.backtracker.credit = m.creditPerByte * (len(text) - from + leastCredit)
	}
	return m.FindNext(text, from)
}

// FindNext is Find for the same text as in the last call of either, and from the end of its match or later.
// Those calls together take linear time.
func (m *Matcher) FindNext(text []byte, from int) (start, end int) {
	start, end = m.find(text, from)
	m.skipper.passed(reached(end, text) - from)
	m.slots[0], m.slots[1] = start, end
	return start, end
}

func (m *Matcher) find(text []byte, from int) (start, end int) {
	// A guess that is right takes one pass, where the automata and the groups take three.
	const greatestTrust, pause = 16, 32
	m.hasGroups = false
	switch {
	case m.backtracker == nil || m.backtracker.credit < 0:
	case m.guessing < 0:
		m.guessing++
	default:
		if from = m.likelyStart(text, from); from < 0 {
			return -1, -1
		}
		outcome := m.backtracker.match(text, from, m.slots)
		if outcome == succeeded {
			m.guessing, m.hasGroups = min(m.guessing+1, greatestTrust), true
			return from, m.slots[1]
		}
		if outcome == failed && m.anchored {
			return -1, -1
		}
		if m.guessing--; m.guessing < 0 {
			m.guessing = -pause
		}
	}
	if end = m.preferredEnd(text, from); end < 0 {
		return -1, -1
	}
	return m.startOf(text, from, end), end
}

// likelyStart returns the first character boundary at which a match can start, by its first byte and the skipper, or -1.
func (m *Matcher) likelyStart(text []byte, from int) int {
	if m.anchored {
		if from > 0 {
			return -1
		}
		return 0
	}
	if from, _ = m.skipper.skip(&scan{text: text}, from); from < 0 {
		return -1
	}
	for first := &m.backtracker.ops[m.backtracker.start]; !first.allows(text, from); {
		if from == len(text) {
			return -1
		}
		_, size := chars.First(text[from:])
		from += size
	}
	return from
}

// Group returns the bounds of a group, from 1, in the latest match, which was in text. They are -1 if it took no part.
func (m *Matcher) Group(text []byte, group int) (start, end int) {
	if !m.hasGroups {
		m.findGroups(text)
	}
	return m.slots[2*group], m.slots[2*group+1]
}

func (m *Matcher) findGroups(text []byte) {
	const leastCredit = 16
	start, end := m.slots[0], m.slots[1]
	m.hasGroups = true
	if b := m.backtracker; b != nil {
		saved := b.credit
		b.credit = m.creditPerByte * (end - start + leastCredit)
		// It need not see more than the character after the match, and so cannot run far.
		_, size := m.alphabet.first(text[end:])
		outcome := b.match(text[:end+size], start, m.slots)
		b.credit = saved
		if outcome == succeeded && m.slots[1] == end {
			return
		}
	}
	m.pike.match(text, start, end, m.slots)
}
