package stream

import (
	"bytes"
	"errors"
	"sync/atomic"

	"strbox/core/text/vector"
)

// A Watch looks out for a likely mistake that only the input of a step can show.
// It seeks the first record of some kind, and costs nothing once that is found.
type Watch struct {
	// Seeks reports whether a record is of that kind.
	Seeks func(record []byte) bool
	// Skim, if not nil, returns an offset in or before the first such line, or -1.
	Skim SkimFunc
	// Ragged says that it seeks only rows that a RowsFunc declines.
	Ragged bool
	// FromTop shows it the header and the rows above that too.
	FromTop bool
	// Warning returns "" unless what has been seen calls for a warning. It is
	// asked while records follow the one found, and at the end of a complete run.
	Warning func(Seen) string
}

// OnlyAbsence returns the Watch for a step that gets only some of the text that is watched.
// What it finds may never reach the step, so it can warn only of what is nowhere.
func (w Watch) OnlyAbsence() Watch {
	warning := w.Warning
	w.Warning = func(seen Seen) string {
		if seen.Found > 0 {
			return ""
		}
		return warning(seen)
	}
	return w
}

// Seen is what a Watch has seen of the input.
type Seen struct {
	Records int64
	// Found is the number of the first record that was sought, from 1, or else 0.
	Found int64
	// First is the start of the first record, and CRLF says that a line ended so. Both stop at Found.
	First []byte
	CRLF  bool
}

// add appends what has been seen of later records.
func (s *Seen) add(later Seen) {
	if s.Records == 0 {
		s.First = later.First
	}
	if s.Found == 0 && later.Found > 0 {
		s.Found = s.Records + later.Found
	}
	s.Records += later.Records
	s.CRLF = s.CRLF || later.CRLF
}

// A finding is the state of one Watch in all goroutines and all inputs of a run.
type finding struct {
	warning func(Seen) string
	seen    Seen
	// place names the record that was found.
	place  string
	warned bool
	found  atomic.Bool
}

// A watcher is a Watch in one stage. A worker notes what it sees apart, until its block is committed.
type watcher struct {
	Watch
	finding *finding
	seen    *Seen
}

// errNoteworthy means that a worker's block has a record that a Watch seeks.
var errNoteworthy = errors.New("the block must be watched in its turn")

// takeSurveyed shows whole lines to the watchers, and runs the step on them.
func (r *runner) takeSurveyed(text []byte, facts vector.Facts) error {
	if r.table.topLeft > 0 {
		return r.takeTop(text)
	}
	if r.tryRows(text, facts) {
		for i := range r.watchers {
			r.noteLines(&r.watchers[i], text, facts)
		}
		return r.endLines(r.seen, text, facts)
	}
	if r.isWorker && r.endsWithinRow(text) {
		return r.stop(errHandBack)
	}
	for w, at := r.firstSought(text); w != nil; w, at = r.firstSought(text) {
		if r.isWorker {
			return r.stop(errNoteworthy)
		}
		// The lines before it may end the run, and then it does not count.
		if r.takeLines(text[:at]) != nil || r.flush() != nil {
			return r.stopped
		}
		r.noteFound(w)
		text = text[at:]
		facts = vector.Survey(text, r.terminator)
	}
	if len(text) == 0 {
		return nil
	}
	for i := range r.watchers {
		r.noteLines(&r.watchers[i], text, facts)
	}
	return r.transform(text, facts)
}

// takeRecord is takeSurveyed for one record.
func (r *runner) takeRecord(record []byte, ending Ending) error {
	if err := r.checkQuotes(record); err != nil {
		return err
	}
	if r.table.topLeft > 0 {
		r.table.topLeft--
		r.watchTop(record)
		return r.record(record, ending)
	}
	for i := range r.watchers {
		w := &r.watchers[i]
		if !w.finding.found.Load() && w.Seeks(record) {
			r.noteFound(w)
		}
		w.seen.add(Seen{Records: 1, First: startOf(record), CRLF: ending == CRLF})
	}
	return r.record(record, ending)
}

func (r *runner) watchTop(row []byte) {
	for i := range r.watchers {
		if w := &r.watchers[i]; w.FromTop && !w.finding.found.Load() && w.Seeks(row) {
			r.noteFound(w)
		}
	}
}

// firstSought returns the offset of the first line that a watcher seeks, with that watcher, or nil.
func (r *runner) firstSought(text []byte) (first *watcher, offset int) {
	for i := range r.watchers {
		if w := &r.watchers[i]; !w.finding.found.Load() {
			if at := r.seek(&w.Watch, text); at >= 0 {
				first, offset, text = w, at, text[:at]
			}
		}
	}
	return first, offset
}

func (r *runner) seek(w *Watch, text []byte) int {
	for start := 0; start < len(text); {
		if w.Skim != nil && (w.Ragged || r.lineEnds == nil && r.rows == nil) {
			skipped := w.Skim(Lines{Text: text[start:], Terminator: r.terminator, CRLF: r.crlf})
			if skipped < 0 {
				break
			}
			start += r.wholeLines(text[start : start+skipped])
		}
		record, _, rest := r.firstLine(text[start:])
		if w.Seeks(record) {
			return start
		}
		start = len(text) - len(rest)
	}
	return -1
}

func (r *runner) noteFound(w *watcher) {
	w.seen.Found = w.seen.Records + 1
	w.finding.place = joinPlaces(r.Label, r.place())
	w.finding.warning = w.Warning
	w.finding.found.Store(true)
}

func (r *runner) noteLines(w *watcher, text []byte, facts vector.Facts) {
	later := Seen{Records: r.countSurveyed(text, facts)}
	if !w.finding.found.Load() {
		first, _, _ := r.firstLine(text)
		later.First = startOf(first)
		later.CRLF = r.crlf && facts.CR && bytes.Contains(text, []byte("\r\n"))
	}
	w.seen.add(later)
}

func startOf(record []byte) []byte { return bytes.Clone(record[:min(len(record), 256)]) }

// warnOfFindings asks the watchers that have found their record.
func (r *runner) warnOfFindings() {
	for i := range r.watchers {
		if w := &r.watchers[i]; !r.isWorker && w.seen.Found > 0 {
			r.options.Warnings.ask(w.finding)
		}
	}
}
