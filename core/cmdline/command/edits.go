package command

import (
	"fmt"

	"strbox/core/engine/mistake"
	"strbox/core/text/search"
)

// CheckNotEverywhere warns in an edit of a regex that is all that an empty variable leaves.
func (c *Call) CheckNotEverywhere(param *Param, regex string) {
	if c.Options.InPlace && (regex == "" || regex == "^") {
		c.Doubt(fmt.Sprintf("%s is '%s', which matches everywhere; a variable may be empty, "+
			"so check that, or add --no-warn if it is meant", param, regex))
	}
}

// FollowMarkers has an edit look at how the step's own markers fit each file. Any may be nil.
func (c *Call) FollowMarkers(after, before, instead *search.Marker) {
	if after != nil || before != nil || instead != nil {
		c.follow(mistake.Layout{Opening: after, Closing: before, Instead: instead})
	}
}

func (c *Call) follow(layout mistake.Layout) {
	if c.Options.InPlace && c.Options.Warnings != nil {
		c.stage.Follower = mistake.NewFollower(layout)
	}
}

// DoubtIfChanged has an edit ask for a warning, which may be "", after each file that has changed.
func (c *Call) DoubtIfChanged(warning func() string) {
	c.stage.IfChanged = append(c.stage.IfChanged, warning)
}
