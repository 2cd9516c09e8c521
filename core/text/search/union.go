package search

import "strbox/core/text/block"

// A unionFinder finds what any of its parts does. The leftmost match wins, and there that of the lowest rank.
type unionFinder struct {
	// The first part has all groups, and picks lines quickest.
	parts []part
	// whole gives one Matcher for all parts, or nil. It finishes a text in which they would search too much twice.
	whole  func() *Matcher
	wasted int

	// winner has found the latest match, which ends at end.
	winner *Matcher
	end    int
	picks  block.Picks
}

// A part has its next match from start to end.
type part struct {
	*Matcher
	// rank returns that of its latest match.
	rank       func(text []byte, start int) int
	start, end int
}

func (u *unionFinder) matches(text []byte) bool {
	u.end = -1
	return u.parts[0].Matches(text) || u.othersMatch(text)
}

func (u *unionFinder) othersMatch(text []byte) bool {
	for i := 1; i < len(u.parts); i++ {
		if u.parts[i].Matches(text) {
			return true
		}
	}
	return false
}

func (u *unionFinder) groups() int                   { return u.parts[0].Groups() }
func (u *unionFinder) groupNamed(name string) int    { return u.parts[0].finder.groupNamed(name) }
func (u *unionFinder) ignoresLines(block.Lines) bool { return false }

func (u *unionFinder) group(text []byte, number int) (start, end int) {
	if number > u.winner.Groups() {
		return -1, -1
	}
	return u.winner.finder.group(text, number)
}

func (u *unionFinder) firstLine(lines block.Lines) block.Run { return lines.First(anyLine, u.matches) }

// pickLines tries the other parts only on the lines that the first has passed over.
func (u *unionFinder) pickLines(lines block.Lines, picks *block.Picks) {
	u.picks.Reset()
	u.parts[0].PickLines(lines, &u.picks)
	picks.AddEither(lines, &u.picks, u.othersMatch)
}

func (u *unionFinder) find(text []byte, from int) (start, end int) {
	u.wasted = 0
	for i := range u.parts {
		p := &u.parts[i]
		p.start, p.end = p.Find(text, from)
	}
	return u.choose(text)
}

func (u *unionFinder) findAfter(text []byte, previous, from int) (start, end int) {
	const mostWastePerByte = 16
	if previous != u.end || from == 0 {
		return u.find(text, from)
	}
	if u.wasted/mostWastePerByte > len(text) && u.whole() != nil {
		if u.winner != u.whole() {
			u.winner, previous = u.whole(), -1
		}
		start, u.end = u.winner.finder.findAfter(text, previous, from)
		return start, u.end
	}
	for i := range u.parts {
		switch p := &u.parts[i]; {
		case p.start < 0 || p.start >= from:
		case p.end > from: // its match has lost to one that overlaps it
			u.wasted += p.end - from
			p.start, p.end = p.Find(text, from)
		default:
			p.start, p.end = p.finder.findAfter(text, p.end, from)
		}
	}
	return u.choose(text)
}

func (u *unionFinder) choose(text []byte) (start, end int) {
	var best *part
	for i := range u.parts {
		switch p := &u.parts[i]; {
		case p.start < 0:
		case best == nil, p.start < best.start:
			best = p
		case p.start == best.start && p.rank(text, p.start) < best.rank(text, p.start):
			best = p
		}
	}
	u.end = -1
	if best == nil {
		return -1, -1
	}
	u.winner, u.end = best.Matcher, best.end
	return best.start, best.end
}
