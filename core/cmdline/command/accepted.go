package command

import "slices"

// IsForSteps reports whether a shared flag can stand in a step of a chain, and not only before the first.
func IsForSteps(flag *Param) bool {
	confines := slices.Contains(scopeFlags, flag) || slices.Contains(conditionFlags, flag)
	return confines || slices.Contains(tableFlags, flag) || flag == literal
}

// knows reports whether the applet has a shared flag at all. It may still refuse it, with a reason.
func (a *Applet) knows(flag *Param) bool {
	switch a.WorksOn {
	case Keys:
		return flag != inMatch
	case Records:
		return flag != inMatch && flag != inField
	case Inputs:
		return flag == literal || !IsForSteps(flag)
	}
	return true
}

// Accepts reports whether some call of the applet has a use for a shared flag.
func (a *Applet) Accepts(flag *Param) bool {
	switch {
	case slices.Contains(editFlags, flag):
		return a.CanEdit()
	case flag == colour: // for a diff, or for its own results
		return a.CanEdit() || a.Colours
	case flag == whole:
		return a.WorksOn != Inputs
	}
	return a.knows(flag)
}

// CanEdit reports whether some call of the applet can edit a file in place.
func (a *Applet) CanEdit() bool { return a.Gives != Findings }

// SharedFlagNames returns those of the shared flags that the applet accepts.
func (a *Applet) SharedFlagNames() (names []string) {
	for _, flag := range new(Applet).flagsWith(a.Accepts) {
		names = append(names, flag.String())
	}
	return names
}

// AllFlags returns every flag that the applet knows, its own first.
func (a *Applet) AllFlags() []*Param { return a.flagsWith(a.knows) }

// StepFlags returns the flags that the applet knows as a step of a chain.
func (a *Applet) StepFlags() []*Param {
	return a.flagsWith(func(flag *Param) bool { return a.knows(flag) && IsForSteps(flag) })
}

func (a *Applet) flagsWith(wanted func(shared *Param) bool) []*Param {
	flags := append(make([]*Param, 0, 64), a.Flags...)
	for _, group := range SharedFlags {
		for _, flag := range group.Flags {
			if wanted(flag) {
				flags = append(flags, flag)
			}
		}
	}
	return flags
}

// RunFlags returns the shared flags that concern a whole run, and so cannot stand in a step.
func RunFlags() []*Param {
	return new(Applet).flagsWith(func(flag *Param) bool { return !IsForSteps(flag) })
}

// SharedStepFlags returns the shared flags that can stand in a step.
func SharedStepFlags() []*Param { return new(Applet).flagsWith(IsForSteps) }
