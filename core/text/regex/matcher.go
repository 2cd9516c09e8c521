package regex

// limits are those of a Matcher. The tests make them tiny.
type limits struct {
	// cacheSize is the most memory for the states of the automaton of a short regex.
	cacheSize int
	// learnAfter is how much text repays the choice of a prefilter: the automaton reads that in about the same time.
	learnAfter int
	// creditPerByte is how many steps the backtracker may take for each byte of text.
	creditPerByte int
	// trialSize is how much text tells whether a sweep would be quicker.
	trialSize int
}

var usualLimits = limits{cacheSize: 3 << 19, learnAfter: 96 << 10, creditPerByte: 8, trialSize: 32 << 10}

// A Matcher searches for a Regex. It keeps what it learns, so it serves one goroutine.
type Matcher struct {
	*Regex
	limits
	anchored bool
	// view is for one text. lineSearches has one for each way to end lines, once it is needed.
	view
	lineSearches [framings]*lineSearch
	failures     failures

	// The engines are made when they are needed. A regex need not have a backtracker.
	forwardDFA, backwardDFA *dfa
	backtracker             *backtracker
	hasTriedBacktracker     bool
	pike                    pikeVM

	// guessing rises when the backtracker finds a match at a place where one can start, and falls when not.
	guessing int
	// slots has the bounds of the latest match, and then, if hasGroups, those of its groups.
	slots     []int
	hasGroups bool
}

// NewMatcher returns a Matcher for one goroutine.
func (re *Regex) NewMatcher() *Matcher { return re.newMatcher(usualLimits) }

func (re *Regex) newMatcher(l limits) *Matcher {
	// A long regex, such as a list makes, needs a state for each start of each alternative.
	const instructionsPerCache, mostCaches = 512, 16
	l.cacheSize *= min(1+len(re.program().Inst)/instructionsPerCache, mostCaches)
	facts := re.facts()
	m := &Matcher{Regex: re, limits: l, anchored: facts.anchored}
	m.alphabet = newAlphabet(facts.classes)
	m.skipper = skipper{regex: re, learnAfter: l.learnAfter}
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
	end, _, _ := m.earliestEnd(&m.view, text, 0)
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
	if m.anchored && from > 0 { // the engines would find that too, but each line would pay for their start
		return -1, -1
	}
	start, end = m.find(text, from)
	m.skipper.passed(reached(end, text) - from)
	m.slots[0], m.slots[1] = start, end
	return start, end
}

func (m *Matcher) find(text []byte, from int) (start, end int) {
	switch {
	case m.backtracker == nil || m.backtracker.credit < 0:
	case m.guessing < 0:
		m.guessing++
	default:
		from, m.hasGroups = m.guess(text, from)
		if m.hasGroups {
			return from, m.slots[1]
		}
	}
	m.hasGroups = false
	if from < 0 {
		return -1, -1
	}
	if end = m.preferredEnd(text, from); end < 0 {
		return -1, -1
	}
	return m.startOf(text, from, end), end
}

// guess tries the backtracker at each place where a match can start, for as long as that pays: a
// right guess takes one pass, where the automata and the groups take three. It returns
// the start of the match, or else the offset from which the automata must go on, or -1.
func (m *Matcher) guess(text []byte, from int) (start int, found bool) {
	const reward, greatestTrust, pause = 6, 64, 32
	b := m.backtracker
	for until := from; m.guessing >= 0; m.guessing-- {
		if !m.anchored {
			if from >= until {
				from, until = m.skipper.skip(text, from)
			}
			if from >= 0 {
				from = b.likelyStart(text, from)
			}
			if from < 0 {
				return -1, false
			}
		}
		switch outcome := b.match(text, from, m.slots); {
		case outcome == succeeded:
			m.guessing = min(m.guessing+reward, greatestTrust)
			return from, true
		case outcome == gaveUp:
			m.guessing = -pause
			return from, false
		case m.anchored || from == len(text):
			return -1, false
		}
		from = b.afterFailure(text, from)
	}
	m.guessing = -pause
	return from, false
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
