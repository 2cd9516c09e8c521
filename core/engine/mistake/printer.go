package mistake

import (
	"sync/atomic"

	"strbox/core/engine/stdio"
)

// A Printer shows the warnings of a job to the user.
type Printer struct {
	// Warnings is nil if there shall be none.
	*Warnings
	Console          stdio.Console
	hasAny, hasDoubt atomic.Bool
}

// NewPrinter returns one that prints, or else drops all.
func NewPrinter(console stdio.Console, prints bool) *Printer {
	p := &Printer{Console: console}
	if prints {
		p.Warnings = NewWarnings(p.print)
	}
	return p
}

func (p *Printer) print(warning Warning) {
	if warning.Message != "" {
		p.hasAny.Store(true)
		p.hasDoubt.CompareAndSwap(false, warning.isDoubt())
		p.Console.Warn(warning.Message)
	}
}

// HasAny reports whether a warning has been printed.
func (p *Printer) HasAny() bool { return p.hasAny.Load() }

// HasDoubt reports whether a doubt has been printed.
func (p *Printer) HasDoubt() bool { return p.hasDoubt.Load() }

// Merge gives the warnings about the next file. source, unless empty, is put before them.
func (p *Printer) Merge(verdict Verdict, source string) {
	if p.Warnings == nil {
		return
	}
	for _, warning := range verdict.warnings {
		if warning.Message != "" {
			warning.Message = stdio.JoinPlaces(source, warning.Message)
		}
		p.Give(warning)
	}
	verdict.tally.moveTo(&p.tally)
}

// Finish gives the warnings of a stage's watches that have found nothing, and reports whether there are any.
// It comes after the last input.
func (p *Printer) Finish(stage int, watches []Watch) (hasGiven bool) {
	if p.Warnings == nil || p.tally.isCutShort {
		return false
	}
	for i, watch := range watches {
		if kind := (watchKind{stage, i}); watch.Absent != nil && !p.isSettled(kind) {
			message := watch.Absent(*p.tally.of(stage))
			p.Give(Warning{Kind: kind, Message: message})
			hasGiven = hasGiven || message != ""
		}
	}
	return hasGiven
}
