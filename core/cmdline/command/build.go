package command

import (
	"fmt"
	"strconv"

	"strbox/core/engine/stream"
)

// StepLabel names the step of a chain with an index from 0.
func StepLabel(index int, applet *Applet) string {
	return "step " + strconv.Itoa(index+1) + " (" + applet.Name + ")"
}

// build is the stream.Builder of the command line.
func (l *Line) build() ([]stream.Stage, error) {
	stages, _, err := l.buildWithWarnings()
	return stages, err
}

// buildWithWarnings builds from copies of the calls, since several goroutines may do so at once.
func (l *Line) buildWithWarnings() (stages []stream.Stage, warnings []string, err error) {
	for i, original := range l.Steps {
		call := *original
		stage, err := call.build()
		if call.chain != nil {
			stage.Label = StepLabel(i, call.Applet)
		}
		if err != nil && call.chain != nil {
			err = fmt.Errorf("%s: %w", stage.Label, err)
		}
		if err != nil {
			return nil, nil, err
		}
		stages = append(stages, stage)
		warnings = append(warnings, call.warnings...)
	}
	if chain := *l.Main; chain.Applet.Chains != nil {
		stages, err = chain.confine(stages)
		warnings = append(warnings, chain.warnings...)
	}
	return stages, warnings, err
}

// build returns the one stage of a call that is no chain.
func (c *Call) build() (stream.Stage, error) {
	step, err := c.Applet.Build(c)
	if err != nil {
		return stream.Stage{}, err
	}
	stage := c.stage
	stage.Step = step
	stage.Edits = c.Applet.Edits
	c.stage = stream.Stage{}
	stages, err := c.confine([]stream.Stage{stage})
	if err != nil {
		return stream.Stage{}, err
	}
	return stages[0], nil
}

// CountMatches returns where the step being built counts its matches. If there are none, the exit status is 1.
func (c *Call) CountMatches() *int64 {
	c.stage.Matches = new(int64)
	return c.stage.Matches
}

// OwnNewline says that each result of the step being built ends in a newline, and needs no line end.
func (c *Call) OwnNewline() { c.stage.OwnsNewline = true }
