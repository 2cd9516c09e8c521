// Package mistake looks for likely mistakes in an input, and warns of each kind once. It knows nothing of how a step is run.
package mistake

import (
	"sync"

	"strbox/core/engine/stdio"
)

// A Warning is given once for each Kind, which can be any comparable value.
type Warning struct {
	Kind    any
	Message string
}

// Warnings hands the warnings of one or more runs of the same stages to Emit. A nil one drops them.
type Warnings struct {
	Emit func(message string)

	// settled has the kinds that have been given, or that will not be.
	settled sync.Map
	// seen has what each stage has got, and cutShort says that this is not all of the input.
	seen     []*Seen
	cutShort bool

	// parent is not nil if the warnings are deferred until it merges them.
	parent   *Warnings
	deferred []Warning
}

// Give passes a warning on, unless its kind is settled. Without a message, it only settles that.
func (w *Warnings) Give(warning Warning) {
	if w == nil {
		return
	}
	switch _, settled := w.settled.LoadOrStore(warning.Kind, true); {
	case settled:
	case w.parent != nil:
		w.deferred = append(w.deferred, warning)
	case warning.Message != "":
		w.Emit(warning.Message)
	}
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
func (w *Warnings) Deferred() *Warnings {
	if w == nil {
		return nil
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

// Finish gives the warnings of a stage's watches that have found nothing. It comes after the last run.
func (w *Warnings) Finish(stage int, watches []Watch) {
	for i, watch := range watches {
		if w != nil && !w.cutShort && watch.Absent != nil {
			w.Give(Warning{watchKind{stage, i}, watch.Absent(*w.seenBy(stage))})
		}
	}
}
