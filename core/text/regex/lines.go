package regex

import (
	"math"

	"strbox/core/text/block"
)

// A lineSearch is what a Matcher has learnt about lines with one kind of ending.
type lineSearch struct {
	view
	// covered is the size of the lines for which the view has counted its effort.
	covered int
	// sweeper is made once the dfa has proved slow. It runs so many times between two trials of the dfa.
	sweeper            *sweeper
	sweeps, sweepsLeft int
	// The rates are the latest effort for each byte. That of the sweeper is infinite once it has failed.
	dfaRate, sweepRate float64
}

func (m *Matcher) searchFor(lines block.Lines) *lineSearch {
	way := framingOf(lines)
	if m.lineSearches[way] == nil {
		m.lineSearches[way] = &lineSearch{view: view{
			alphabet: m.alphabet.forLines(lines),
			skipper:  skipper{regex: m.Regex, framing: way, learnAfter: m.learnAfter},
		}}
	}
	return m.lineSearches[way]
}

// IndexLine returns an offset in the first of some lines that has a match, or -1.
// Each line is a text of its own, without its line end.
func (m *Matcher) IndexLine(lines block.Lines) int {
	v := &m.searchFor(lines).view
	end, _, _ := m.earliestEnd(v, lines.Text, 0)
	v.skipper.passed(reached(end, lines.Text))
	return end
}

// PickLines fills picks, which is empty, with the first lines that have a match.
// It sweeps where that has lately taken less effort than the dfa with its prefilter.
func (m *Matcher) PickLines(lines block.Lines, picks *block.Picks) {
	search := m.searchFor(lines)
	if search.sweepsLeft > 0 && len(lines.Text) >= m.trialSize/8 {
		search.sweep(lines, picks)
		if picks.Size > 0 {
			return
		}
	}
	picks.Scan(lines, func(rest block.Lines) block.Run { return rest.Around(m.IndexLine(rest)) })
	if search.skipper.isWaiting() {
		search.effort = 0 // a trial without the prefilter would mislead
		return
	}
	search.covered += picks.Size
	if search.covered >= m.trialSize {
		search.endTrial(m.Regex)
	}
}

func (s *lineSearch) sweep(lines block.Lines, picks *block.Picks) {
	s.sweepsLeft--
	switch effort, ok := s.sweeper.sweep(lines, picks); {
	case !ok:
		s.sweeper, s.sweepRate = nil, math.Inf(1)
	case picks.Size > 0 && len(lines.Text) >= sweepSize: // the end of a block would mislead
		s.sweepRate = float64(effort) / float64(picks.Size)
	}
	if picks.Size == 0 || s.sweepRate > s.dfaRate {
		s.sweepsLeft = 0
	}
}

// endTrial decides whether to sweep next. Matches often come in bursts, so only trials that agree lead to many sweeps.
func (s *lineSearch) endTrial(re *Regex) {
	const mostSweeps, leastRate = 128, 0.45
	s.dfaRate = float64(s.effort) / float64(s.covered)
	s.effort, s.covered = 0, 0
	s.sweepRate *= 0.9 // the text may have changed
	if s.dfaRate <= max(s.sweepRate, leastRate) {
		s.sweeps = 0
		return
	}
	if s.sweeper == nil {
		s.sweeper = re.newSweeper(s.alphabet)
	}
	s.sweeps = min(2*s.sweeps+2, mostSweeps)
	s.sweepsLeft = s.sweeps
}
