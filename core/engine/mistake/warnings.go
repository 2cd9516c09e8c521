// Package mistake looks for likely mistakes in an input, and warns of each kind once.
// It knows nothing of how a step is run.
//
// A stream gives its warnings to Warnings. Those lead to the Printer of the job, or to the Buffer of a worker,
// which makes a Verdict of them for each file.
package mistake

import "sync"

// A Warning is given once for each Kind.
type Warning struct {
	// Kind is any comparable value. If it is nil, the Message stands for it.
	Kind    any
	Message string
	// Harmless says that the warning is no doubt. A doubt means that the call may not do what was meant.
	Harmless bool
}

func (w Warning) isDoubt() bool { return w.Message != "" && !w.Harmless }

// Warnings pass on the first warning of each kind. A nil one drops all.
type Warnings struct {
	take func(Warning)
	// settled has the kinds that have been given, or that will not be. Those of outer count too.
	settled sync.Map
	outer   *Warnings
	tally   tally
}

// NewWarnings returns those that lead to take. It also gets the ones that have no message.
func NewWarnings(take func(Warning)) *Warnings { return &Warnings{take: take} }

// Give passes a warning on, unless its kind is settled. Without a message, it only settles that.
func (w *Warnings) Give(warning Warning) {
	if w == nil {
		return
	}
	if warning.Kind == nil {
		warning.Kind = warning.Message
	}
	if _, settled := w.settled.LoadOrStore(warning.Kind, true); !settled {
		w.take(warning)
	}
}

func (w *Warnings) isSettled(kind any) bool {
	if w == nil {
		return true
	}
	_, settled := w.settled.Load(kind)
	return settled || w.outer != nil && w.outer.isSettled(kind)
}

// CutShort notes that some input has not been seen, so that no warning can speak of the whole of it.
func (w *Warnings) CutShort() {
	if w != nil {
		w.tally.isCutShort = true
	}
}

// A tally has what each stage has got, for the warnings about the whole input.
type tally struct {
	seen       []*Seen
	isCutShort bool
}

func (t *tally) of(stage int) *Seen {
	for len(t.seen) <= stage {
		t.seen = append(t.seen, new(Seen))
	}
	return t.seen[stage]
}

// moveTo adds all to an earlier tally, and counts from nothing again.
func (t *tally) moveTo(earlier *tally) {
	for stage, seen := range t.seen {
		earlier.of(stage).add(*seen)
		*seen = Seen{}
	}
	earlier.isCutShort = earlier.isCutShort || t.isCutShort
	t.isCutShort = false
}
