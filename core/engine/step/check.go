package step

// MustHoldTogether panics for a step that the engine would run wrongly. That is a fault of its applet.
func (s Step) MustHoldTogether() {
	if fault := s.fault(); fault != "" {
		panic("step: " + fault)
	}
}

func (s Step) fault() string {
	switch {
	case s.Map != nil && s.Each != nil:
		return "it has both Map and Each"
	case s.Map == nil && s.Each == nil && s.Choice == nil && !s.NoInput:
		return "it has neither Map nor Each"
	case s.Remembers == OneInput && s.End == nil:
		return "it Remembers OneInput, and has no End that makes it forget"
	case s.Remembers == Nothing && s.End != nil:
		return "its End is never called, since it Remembers nothing"
	case s.Remembers == Nothing && (s.Numbered || s.Flush != nil && !s.NoInput):
		return "it is Numbered or has a Flush, and Remembers nothing"
	case s.Remembers != AllInputs && (s.Measure != nil || s.Joiner != nil):
		return "it has Measure or a Joiner, and does not remember AllInputs"
	}
	return ""
}
