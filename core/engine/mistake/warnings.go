// Package mistake looks for likely mistakes in an input, and warns of each kind once.
// It knows nothing of how a step is run.
package mistake

import (
	"slices"
	"sync"
	"sync/atomic"

	"strbox/core/engine/stdio"
)

// A Warning is given once for each Kind.
type Warning struct {
	// Kind is any comparable value. If it is nil, the Message stands for it.
	Kind    any
	Message string
	// Harmless says that the warning is no doubt. A doubt means that the call may not do what was meant.
	Harmless bool
}

func (w Warning) isDoubt() bool { return w.Message != "" && !w.Harmless }

// Warnings are those of one or more runs of the same stages. A nil one drops them.
type Warnings struct {
	// Emit gets each warning. If it is nil, they are deferred until a Merge.
	Emit     func(Warning)
	deferred []Warning

	// settled has the kinds that have been given, or that will not be. Those of parent, if not nil, count too.
	settled sync.Map
	parent  *Warnings
	// seen has what each stage has got, and cutShort says that this is not all of the input.
	seen     []*Seen
	cutShort bool

	hasAny, hasDoubt atomic.Bool
}

// EmitTo returns the Emit that writes to a console.
func EmitTo(console stdio.Console) func(Warning) {
	return func(warning Warning) { console.Warn(warning.Message) }
}

// Give passes a warning on, unless its kind is settled. Without a message, it only settles that.
func (w *Warnings) Give(warning Warning) {
	if w == nil {
		return
	}
	if warning.Kind == nil {
		warning.Kind = warning.Message
	}
	switch _, settled := w.settled.LoadOrStore(warning.Kind, true); {
	case settled:
	case w.Emit == nil:
		w.deferred = append(w.deferred, warning)
	case warning.Message != "":
		w.hasAny.Store(true)
		w.hasDoubt.CompareAndSwap(false, warning.isDoubt())
		w.Emit(warning)
	}
}

// HasAny reports whether a warning has been emitted.
func (w *Warnings) HasAny() bool { return w != nil && w.hasAny.Load() }

// HasDoubt reports whether a doubt has been emitted, or is deferred.
func (w *Warnings) HasDoubt() bool {
	return w != nil && (w.hasDoubt.Load() || slices.ContainsFunc(w.deferred, Warning.isDoubt))
}

func (w *Warnings) isSettled(kind any) bool {
	if w == nil {
		return true
	}
	_, settled := w.settled.Load(kind)
	return settled || w.parent != nil && w.parent.isSettled(kind)
}

func (w *Warnings) seenBy(stage int) *Seen {
	for len(w.seen) <= stage {
		w.seen = append(w.seen, new(Seen))
	}
	return w.seen[stage]
}

// Deferred returns the Warnings for one of several workers. They are kept until Merge.
// With perFile, each file is searched for every kind, even for one that an earlier file has settled.
func (w *Warnings) Deferred(perFile bool) *Warnings {
	switch {
	case w == nil:
		return nil
	case perFile:
		return new(Warnings)
	}
	return &Warnings{parent: w}
}

// Detach returns what Deferred warnings have kept so far, or nil, and keeps anew.
func (w *Warnings) Detach() *Warnings {
	if w == nil || len(w.deferred) == 0 && len(w.seen) == 0 && !w.cutShort {
		return nil
	}
	kept := &Warnings{deferred: w.deferred, cutShort: w.cutShort}
	for stage, seen := range w.seen {
		*kept.seenBy(stage), *seen = *seen, Seen{}
	}
	if w.parent == nil && len(w.deferred) > 0 {
		w.settled.Clear()
	}
	w.deferred, w.cutShort = nil, false
	return kept
}

// Merge gives the Deferred warnings of the next file, which may be nil. source, unless empty, is put before them.
func (w *Warnings) Merge(child *Warnings, source string) {
	if child == nil {
		return
	}
	w.cutShort = w.cutShort || child.cutShort
	for _, warning := range child.deferred {
		if warning.Message != "" {
			warning.Message = stdio.JoinPlaces(source, warning.Message)
		}
		w.Give(warning)
	}
	for stage, seen := range child.seen {
		w.seenBy(stage).add(*seen)
	}
}

// CutShort notes that some input has not been seen, so that no warning can speak of the whole of it.
func (w *Warnings) CutShort() {
	if w != nil {
		w.cutShort = true
	}
}

// LeavesOpen reports whether a file with these warnings lacks what a watch seeks,
// so that Finish may give a doubt about it.
func (w *Warnings) LeavesOpen(stage int, watches []Watch) bool {
	if w == nil || w.cutShort {
		return false
	}
	for i, watch := range watches {
		isFound := func(warning Warning) bool { return warning.Kind == watchKind{stage, i} }
		if watch.Absent != nil && !slices.ContainsFunc(w.deferred, isFound) {
			return true
		}
	}
	return false
}

// Finish gives the warnings of a stage's watches that have found nothing, and reports whether there are any.
// It comes after the last run.
func (w *Warnings) Finish(stage int, watches []Watch) (hasGiven bool) {
	if w == nil || w.cutShort {
		return false
	}
	for i, watch := range watches {
		if kind := (watchKind{stage, i}); watch.Absent != nil && !w.isSettled(kind) {
			message := watch.Absent(*w.seenBy(stage))
			w.Give(Warning{Kind: kind, Message: message})
			hasGiven = hasGiven || message != ""
		}
	}
	return hasGiven
}
