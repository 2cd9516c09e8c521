package mistake

import (
	"bytes"
	"cmp"
	"slices"

	"strbox/core/engine/choose"
	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
	"strbox/core/engine/step"
	"strbox/core/text/block"
)

// A Watch seeks the first record of some kind among those of a step, and costs nothing once that is found.
type Watch struct {
	Seeks step.Chooser
	// InHead, in place of Seeks, returns the offset of what is sought in a text, or -1.
	// It gets only the first headSize bytes of each input, and no block of ASCII.
	InHead func(text []byte) int
	// Found, if not nil, gives the warning for that record.
	Found func(record []byte) string
	// Absent, if not nil, gives the warning for a complete run without one, or "".
	Absent func(Seen) string

	// Kind, if not nil, makes the warning of Found one with those of other watches of that kind.
	Kind any
	// NeedsMore holds the warning of Found until another record follows.
	NeedsMore bool
	// OfShape says that the Watch goes by the form of a whole record, and so is of no use within a scope.
	OfShape bool
	// FromTop shows it the header of a table too, and the rows above that.
	FromTop bool
}

const headSize = 64 << 10

type watchKind struct{ stage, index int }

// Seen is what a stage has got.
type Seen struct {
	Lines int64
	// First is the start of the first record, and CRLF says that a line has ended so.
	First []byte
	CRLF  bool
}

func (s *Seen) add(later Seen) {
	if s.Lines == 0 {
		s.First = later.First
	}
	s.Lines += later.Lines
	s.CRLF = s.CRLF || later.CRLF
}

// A Watcher shows the records of one stage to its watches. A nil one finds nothing.
type Watcher struct {
	warnings *Warnings
	// seen is nil if no watch has a use for it.
	seen *Seen
	// open has those of all searches that still seek.
	all, open []*Search
	// held has the warnings that wait until more than dueAfter lines are seen.
	held     []Warning
	dueAfter int64
	// headLeft is how much of the head of the current input is yet to come.
	headLeft int
}

// A Search is a Watch under way.
type Search struct {
	*Watch
	kind     any
	splitter choose.Splitter
}

// NewWatcher returns the Watcher for the stage with an index. One that works ahead, on another core, counts on its own.
func (w *Warnings) NewWatcher(stage int, watches []Watch, isAhead bool) *Watcher {
	if w == nil || len(watches) == 0 {
		return nil
	}
	watcher := &Watcher{warnings: w}
	switch {
	case !slices.ContainsFunc(watches, func(watch Watch) bool { return watch.Absent != nil || watch.NeedsMore }):
	case isAhead:
		watcher.seen = new(Seen)
	default:
		watcher.seen = w.tally.of(stage)
	}
	for i := range watches {
		splitter := choose.Splitter{Choice: &step.Choice{Chooser: watches[i].Seeks}}
		kind := cmp.Or[any](watches[i].Kind, watchKind{stage, i})
		watcher.all = append(watcher.all, &Search{&watches[i], kind, splitter})
	}
	watcher.Refresh()
	return watcher
}

// Refresh keeps just those searches open that are not settled, since another goroutine or file may have changed that.
func (w *Watcher) Refresh() {
	if w == nil {
		return
	}
	w.open = w.open[:0]
	for _, search := range w.all {
		isHeld := slices.ContainsFunc(w.held, func(warning Warning) bool { return warning.Kind == search.kind })
		isOver := search.InHead != nil && w.headLeft == 0
		if !isOver && !isHeld && !w.warnings.isSettled(search.kind) {
			w.open = append(w.open, search)
		}
	}
}

// IsIdle reports whether no further record can lead to a warning.
func (w *Watcher) IsIdle() bool { return w == nil || len(w.open) == 0 && w.held == nil }

// BeginInput starts on the head of another. With isAlone, no record of that follows those of the one before.
func (w *Watcher) BeginInput(isAlone bool) {
	if w == nil {
		return
	}
	w.headLeft = headSize
	if isAlone {
		w.held = nil
	}
}

// EndHead gives up the rest of the head, which a late stage of a chain may take long to get.
func (w *Watcher) EndHead() {
	if w != nil {
		w.headLeft = 0
	}
}

// Seek returns the first record of a block that a watch seeks, with its offset, or no Search.
// isTop says that the block is no data.
func (w *Watcher) Seek(b *record.Block, isTop bool) (first *Search, found []byte, offset int) {
	if w == nil {
		return nil, nil, 0
	}
	if b.IsRecord {
		for _, search := range w.open {
			if (!isTop || search.FromTop) && w.isIn(search, b) {
				return search, b.Text, 0
			}
		}
		return nil, nil, 0
	}
	lines := b.Lines
	for _, search := range w.open {
		var line block.Run
		if search.InHead == nil {
			line = search.splitter.First(lines)
		} else if !b.IsASCII {
			line = lines.Around(search.InHead(w.headOf(lines.Text)))
		}
		if line.End > line.Start {
			first, found, offset = search, lines.Record(line.Start, line.End), line.Start
			lines = lines.Slice(0, offset)
		}
	}
	return first, found, offset
}

func (w *Watcher) headOf(text []byte) []byte { return text[:min(len(text), w.headLeft)] }

// isIn reports whether a record is what a search seeks.
func (w *Watcher) isIn(search *Search, b *record.Block) bool {
	if search.InHead != nil {
		return search.InHead(w.headOf(b.Text)) >= 0
	}
	passes, _ := search.Seeks.Test(b.Text)
	return passes
}

// Settle ends a Search that has found its record, at a place.
func (w *Watcher) Settle(search *Search, found []byte, place string) {
	w.open = slices.DeleteFunc(w.open, func(other *Search) bool { return other == search })
	warning := Warning{Kind: search.kind}
	if search.Found != nil {
		warning.Message = stdio.JoinPlaces(place, search.Found(found))
	}
	if search.NeedsMore {
		w.held = append(w.held, warning)
		w.dueAfter = w.seen.Lines + 1
	} else {
		w.warnings.Give(warning)
	}
}

// Count notes a block of data that the step is about to get.
func (w *Watcher) Count(b *record.Block) {
	const shown = 256
	if w == nil {
		return
	}
	size := len(b.Text)
	if b.IsRecord {
		size++ // its ending
	}
	w.headLeft = max(w.headLeft-size, 0)
	if w.seen == nil {
		return
	}
	hasFirstCRLF := !w.seen.CRLF && b.CRLF && bytes.Contains(b.Text, []byte("\r\n"))
	later := Seen{Lines: int64(b.Span), CRLF: b.Ending == record.CRLF || hasFirstCRLF}
	if w.seen.Lines == 0 {
		start, _, _ := bytes.Cut(b.Text[:min(len(b.Text), shown)], []byte{b.Terminator})
		later.First = bytes.Clone(start)
	}
	w.Add(later)
}

// Add notes what has been seen after all that the Watcher has.
func (w *Watcher) Add(later Seen) {
	if w == nil || w.seen == nil {
		return
	}
	w.seen.add(later)
	if w.held != nil && w.seen.Lines > w.dueAfter {
		for _, warning := range w.held {
			w.warnings.Give(warning)
		}
		w.held = nil
	}
}

// TakeSeen returns what has been seen, and counts from nothing again.
func (w *Watcher) TakeSeen() (seen Seen) {
	if w != nil && w.seen != nil {
		seen, *w.seen = *w.seen, Seen{}
	}
	return seen
}
