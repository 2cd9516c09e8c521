package pipeline

import (
	"math"

	"strbox/core/engine/mistake"
	"strbox/core/engine/stdio"
)

// Checks are the ways in which a stage looks for likely mistakes. Any may be nil.
type Checks struct {
	Watches  []mistake.Watch
	Follower *mistake.Follower
	// IfChanged each give a doubt about a file that an edit has changed, or "".
	IfChanged []func() string
}

// anyLine stands for the last line that has changed, where that is not known.
const anyLine = math.MaxInt64

// Review gives the doubts about the file of an edit that has just gone through, and has changed or not.
func (p *Pipeline) Review(hasChanged bool) {
	for _, s := range p.stages {
		lastChange := s.runner.LastChange
		if s.Condition == nil { // a step with markers of its own changes only their block
			lastChange = anyLine
		}
		s.review(s, hasChanged, lastChange)
		for _, member := range s.members {
			s.review(member, hasChanged, member.lastChange)
		}
	}
}

// review gives those of the stage itself, or of a member.
func (s *Stage) review(of *Stage, hasChanged bool, lastChange int64) {
	doubts := of.Follower.Doubts(hasChanged, lastChange)
	for _, doubt := range of.IfChanged {
		if hasChanged {
			doubts = append(doubts, mistake.Warning{Message: doubt()})
		}
	}
	for _, doubt := range doubts {
		if doubt.Message != "" {
			doubt.Message = stdio.JoinPlaces(of.Label, doubt.Message)
			s.warn(doubt)
		}
	}
}
