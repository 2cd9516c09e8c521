package stream

import (
	"sync"
)

// Warnings hands the warnings of one or more runs of the same stages to Emit, each kind once. A nil one drops them.
type Warnings struct {
	Emit func(message string)

	given sync.Map
	// cutShort says that a run has not seen all its input.
	cutShort bool

	mutex sync.Mutex
	// findings has those of each stage, in the order of its watches.
	findings [][]*finding

	// parent is not nil if the warnings are deferred until it merges them.
	parent   *Warnings
	deferred []Warning
}

// A Warning is given once for each Kind, which only has to differ from the others.
type Warning struct{ Kind, Message string }

const ofBadBytes = "bad bytes"

// Give passes a warning on, unless one of its kind has been given.
func (w *Warnings) Give(warning Warning) {
	if w == nil {
		return
	}
	switch _, given := w.given.LoadOrStore(warning.Kind, true); {
	case given:
	case w.parent != nil:
		w.deferred = append(w.deferred, warning)
	default:
		w.Emit(warning.Message)
	}
}

func (w *Warnings) hasGiven(kind string) bool {
	_, given := w.given.Load(kind)
	return given || w.parent != nil && w.parent.hasGiven(kind)
}

// watchers returns those of the stage with an index.
func (w *Warnings) watchers(stage int, watches []Watch) (watchers []watcher) {
	if w == nil {
		return nil
	}
	for i, watch := range watches {
		f := w.finding(stage, i, watch.Warning)
		if w.parent != nil && w.parent.finding(stage, i, watch.Warning).found.Load() {
			f.found.Store(true)
		}
		watchers = append(watchers, watcher{watch, f, &f.seen})
	}
	return watchers
}

// finding returns that of a watch. Those before it in its stage have been asked for.
func (w *Warnings) finding(stage, watch int, warning func(Seen) string) *finding {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for len(w.findings) <= stage {
		w.findings = append(w.findings, nil)
	}
	if watch == len(w.findings[stage]) {
		w.findings[stage] = append(w.findings[stage], &finding{warning: warning})
	}
	return w.findings[stage][watch]
}

func (w *Warnings) ask(f *finding) {
	if f.warned || w.parent != nil {
		return
	}
	if message := f.warning(f.seen); message != "" {
		f.warned = true
		w.Emit(joinPlaces(f.place, message))
	}
}

// Deferred returns the Warnings for one of several runs side by side. They are kept until Merge.
func (w *Warnings) Deferred() *Warnings {
	if w == nil {
		return nil
	}
	return &Warnings{parent: w}
}

// Merge gives the Deferred warnings of the next run, which may be nil. source, unless empty, is put before them.
func (w *Warnings) Merge(child *Warnings, source string) {
	if child == nil {
		return
	}
	w.cutShort = w.cutShort || child.cutShort
	for _, deferred := range child.deferred {
		w.Give(Warning{deferred.Kind, joinPlaces(source, deferred.Message)})
	}
	for stage, findings := range child.findings {
		for i, later := range findings {
			f := w.finding(stage, i, later.warning)
			if f.seen.Found == 0 && later.seen.Found > 0 {
				f.warning = later.warning
				f.place = joinPlaces(source, later.place)
				f.found.Store(true)
			}
			f.seen.add(later.seen)
			if f.seen.Found > 0 {
				w.ask(f)
			}
		}
	}
}

// CutShort notes that some input has not been seen, so that no warning can speak of the whole of it.
func (w *Warnings) CutShort() {
	if w != nil {
		w.cutShort = true
	}
}

// Finish gives the warnings that speak of the whole input, after the last run.
func (w *Warnings) Finish() {
	if w == nil || w.cutShort {
		return
	}
	for _, findings := range w.findings {
		for _, f := range findings {
			w.ask(f)
		}
	}
}
