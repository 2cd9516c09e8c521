package regex

// A lineDFA is a small automaton, worked out in full, that tells which lines have a match.
// It has a next state for each symbol of a transcript and each state.
type lineDFA [256][256]lineState

type lineState = byte

const (
	lineStart lineState = iota
	// afterMatchingLine is a lineStart that follows a line with a match.
	afterMatchingLine
	// matchFound and lineIgnored last up to the end of the line.
	matchFound
	lineIgnored
)

// fill works out the automaton from a forward dfa, for symbols of some classes.
// It reports whether the states are few enough.
func (l *lineDFA) fill(d *dfa, classes *[256]class) bool {
	const largestProgram = 1 << 10 // this bounds the time and the memory that a failure takes
	if len(d.program.Inst) > largestProgram {
		return false
	}
	start := d.idle(edge)
	states := []state{lineStart: start, afterMatchingLine: start, matchFound: unknown, lineIgnored: unknown}
	numbers := map[state]lineState{start: lineStart}
	follow := func(from lineState, c class) lineState {
		next := unknown
		if c != undecoded && states[from] != unknown {
			next = d.next(states[from], c)
		}
		switch matches := next < 0 || from == matchFound; {
		case c == textEnd && matches:
			return afterMatchingLine
		case c == textEnd:
			return lineStart
		case matches:
			return matchFound
		case c == undecoded && from == afterMatchingLine:
			return lineStart
		case next == unknown:
			return from
		}
		if _, ok := numbers[next]; !ok {
			numbers[next] = lineState(len(states))
			states = append(states, next)
		}
		return numbers[next]
	}
	row, done := make([]lineState, d.stride), make([]bool, d.stride)
	for from := 0; from < len(states); from++ {
		clear(done)
		for symbol, c := range classes {
			if !done[c] {
				row[c], done[c] = follow(lineState(from), c), true
			}
			l[symbol][from] = row[c]
		}
		if len(states) > len(l[0]) {
			return false
		}
	}
	return true
}
