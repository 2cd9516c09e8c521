package stream

import (
	"bytes"
	"slices"

	"strbox/core/resource/memory"
	"strbox/core/text/vector"
)

// The fast paths take many lines at once. Each must give just what eachLine gives.

// tryBlock tries the step's fast path, which can write no ending but those that it reads.
func (r *runner) tryBlock(lines Lines) bool {
	out := &r.out
	if r.block == nil || !r.keepsEndings && out.ending != r.standard && out.separator == nil {
		return false
	}
	if lines.CRLF && !r.keepsEndings {
		lines = r.withoutCR(lines)
	}
	start, found := len(out.text), r.matches()
	text, ok := r.block(out.text, lines)
	if !ok || !out.limit.Allows(len(text)-start) {
		r.setMatches(found)
		out.text = text[:start]
		return false
	}
	if r.keepsEndings {
		out.ending = r.lastEnding(lines.Text)
	}
	if len(text) > start {
		out.batch = batch{text, out.ending, true}
	}
	return true
}

// tryRows tries the step's fast path for CSV, unless a watcher must see the rows first.
func (r *runner) tryRows(text []byte, facts vector.Facts) bool {
	out := &r.out
	if r.rowsFunc == nil || r.rows == nil || r.lineEnds != nil || r.keepsEndings || out.ending != r.standard {
		return false
	}
	if len(text) == 0 || len(text) > longBlock || !out.limit.Allows(len(text)) {
		return false
	}
	if slices.ContainsFunc(r.watchers, func(w watcher) bool { return !w.Ragged && !w.finding.found.Load() }) {
		return false
	}
	out.reserve(len(text))
	results, ok := r.rowsFunc(out.text, r.linesOf(text, facts))
	if !ok || !out.limit.Allows(len(results)-len(out.text)) {
		return false
	}
	if len(results) > len(out.text) {
		out.batch = batch{results, out.ending, true}
	}
	return true
}

// withoutCR returns a copy of lines in which all end with LF.
func (r *runner) withoutCR(lines Lines) Lines {
	text, done := lines.Text, 0
	r.stripped = slices.Grow(r.stripped[:0], len(text))
	for base := 0; base < len(text); base += vector.OffsetsWidth {
		for _, offset := range r.terminators.Find(text[base:], '\n') {
			if end := base + int(offset); end > 0 && text[end-1] == '\r' {
				r.stripped = append(r.stripped, text[done:end-1]...)
				done = end
			}
		}
	}
	r.stripped = append(r.stripped, text[done:]...)
	return Lines{Text: r.stripped, Terminator: lines.Terminator, Known: lines.Known}
}

// skimLines runs the step only on the lines that its SkimFunc points to.
func (r *runner) skimLines(lines Lines) error {
	all, seen := lines.Text, r.seen
	r.position.enter(all, seen)
	for done := 0; done < len(all); {
		at := r.skim(lines.From(done))
		if at < 0 {
			break
		}
		start := done + vector.LastIndex(all[done:done+at], r.terminator) + 1
		done += at + bytes.IndexByte(all[done+at:], r.terminator) + 1
		r.position.start = start
		if err := r.record(r.withoutEnding(all[start:done])); err != nil {
			return r.stoppedAt(err, seen, all, start, done)
		}
	}
	return nil
}

// spanLines runs the step only on the lines that its SpanFunc does not take.
func (r *runner) spanLines(lines Lines) error {
	all, seen := lines.Text, r.seen
	r.position.enter(all, seen)
	for start := 0; start < len(all); {
		lines.Text = all[start:]
		size, pass := r.span(lines)
		if size == 0 {
			r.out.reserve(len(lines.Text))
			size = bytes.IndexByte(lines.Text, r.terminator) + 1
			r.position.start = start
			if err := r.record(r.withoutEnding(lines.Text[:size])); err != nil {
				return r.stoppedAt(err, seen, all, start, start+size)
			}
		} else if pass {
			if err := r.passLines(lines.Text, size); err != nil {
				return r.stoppedAt(err, seen, all, start, start+size)
			}
		}
		start += size
	}
	return nil
}

// passLines makes results of the first size bytes of lines, as they are. A long block goes on without being copied.
func (r *runner) passLines(lines []byte, size int) error {
	out, text := &r.out, lines[:size]
	ending := r.lastEnding(text)
	if size <= longBlock || out.next == nil {
		if cap(out.text)-len(out.text) < size {
			out.text = memory.Resize(out.text, 2*len(out.text)+len(lines)+len(lines)/8)
		}
		out.batch = batch{append(out.text, text...), ending, true}
		return nil
	}
	if err := out.drain(); err != nil {
		return err
	}
	return out.next.push(batch{text, ending, true})
}
