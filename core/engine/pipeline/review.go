package pipeline

import (
	"math"

	"strbox/core/engine/mistake"
	"strbox/core/engine/stdio"
)

// Review gives the doubts about the file of an edit that has just gone through, and has changed or not.
func (p *Pipeline) Review(hasChanged bool) {
	for _, s := range p.stages {
		s.review(hasChanged)
	}
}

func (s *Stage) review(hasChanged bool) {
	lastChange := s.runner.LastChange
	if s.Condition == nil { // a step with markers of its own changes only their block
		lastChange = math.MaxInt64
	}
	doubts := s.Follower.Doubts(hasChanged, lastChange)
	if hasChanged && s.IfChanged != nil {
		doubts = append(doubts, mistake.Warning{Message: s.IfChanged()})
	}
	for _, doubt := range doubts {
		if doubt.Message != "" {
			doubt.Message = stdio.JoinPlaces(s.Label, doubt.Message)
			s.warn(doubt)
		}
	}
}
