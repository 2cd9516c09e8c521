package stream

import (
	"bytes"
	"slices"

	"strbox/core/text/chars"
	"strbox/core/text/limit"
	"strbox/core/text/memory"
	"strbox/core/text/vector"
)

// transform runs the step on whole lines.
func (r *runner) transform(text []byte, facts vector.Facts) error {
	lines := r.linesOf(text, facts)
	// The fast paths know only one terminator, and check no record's size.
	fast := len(text) <= memory.Huge && r.out.limit.Allows(len(text)) && !(lines.CRLF && r.lineEnds != nil)
	seen := r.seen
	r.out.reserve(len(text))
	defer r.position.enter(nil, 0)
	switch {
	case r.rows != nil:
		if err := r.eachRow(text); err != nil {
			return r.stop(err)
		}
	case fast && r.span != nil && (r.keepsEndings || r.out.ending == r.standard && !lines.CRLF):
		if err := r.spanLines(lines); err != nil {
			return r.stop(err)
		}
	case fast && r.skim != nil:
		if err := r.skimLines(lines); err != nil {
			return r.stop(err)
		}
	case fast && r.tryBlock(lines):
	default:
		return r.stop(r.eachLine(lines))
	}
	return r.endLines(seen, text, facts)
}

func (r *runner) linesOf(text []byte, facts vector.Facts) Lines {
	return Lines{Text: text, Terminator: r.terminator, CRLF: r.crlf && facts.CR, Valid: !facts.NonASCII || r.validated}
}

// endLines counts lines that a fast path has done, after so many seen, and hands much output on.
func (r *runner) endLines(seen int64, text []byte, facts vector.Facts) error {
	r.seen = seen + r.countSurveyed(text, facts)
	if len(r.out.text) > r.out.capacity {
		return r.stop(r.out.drain())
	}
	return nil
}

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
	out.batch = batch{text, out.ending, true}
	return true
}

// tryRows tries the step's fast path for CSV, unless a watcher must see the rows first.
func (r *runner) tryRows(text []byte, facts vector.Facts) bool {
	out := &r.out
	if r.rowsFunc == nil || r.rows == nil || r.lineEnds != nil || r.keepsEndings || out.ending != r.standard {
		return false
	}
	if len(text) == 0 || len(text) > 2*blockSize || !out.limit.Allows(len(text)) {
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
	return Lines{Text: r.stripped, Terminator: lines.Terminator, Valid: lines.Valid}
}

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

func (r *runner) spanLines(lines Lines) error {
	all, seen := lines.Text, r.seen
	r.position.enter(all, seen)
	for start := 0; start < len(all); {
		lines.Text = all[start:]
		size, pass := r.span(lines)
		if size == 0 {
			size = bytes.IndexByte(lines.Text, r.terminator) + 1
			r.position.start = start
			if err := r.record(r.withoutEnding(lines.Text[:size])); err != nil {
				return r.stoppedAt(err, seen, all, start, start+size)
			}
		} else if pass {
			if err := r.passLines(lines.Text[:size]); err != nil {
				return r.stoppedAt(err, seen, all, start, start+size)
			}
		}
		start += size
	}
	return nil
}

// passLines makes results of lines as they are. A long stretch goes on without being copied.
func (r *runner) passLines(text []byte) error {
	out, ending := &r.out, r.lastEnding(text)
	if len(text) <= 2*blockSize || out.next == nil {
		out.batch = batch{append(out.text, text...), ending, true}
		return nil
	}
	if err := out.drain(); err != nil {
		return err
	}
	return out.next.push(batch{text, ending, true})
}

func (r *runner) eachRow(text []byte) error {
	seen := r.seen
	r.position.enter(text, seen)
	return r.rows.EachRow(text, func(start, end int) error {
		r.position.start = start
		if err := r.record(r.withoutEnding(text[start:end])); err != nil {
			return r.stoppedAt(err, seen, text, start, end)
		}
		return nil
	})
}

// stoppedAt counts the lines that are done, after so many seen, when the record text[start:end] has given err.
func (r *runner) stoppedAt(err error, seen int64, text []byte, start, end int) error {
	if err == ErrDone {
		start = end
	}
	r.seen = seen + r.count(text[:start])
	return err
}

// eachLine is the simple path, which the others must equal.
func (r *runner) eachLine(lines Lines) error {
	text := lines.Text
	if lines.CRLF && r.lineEnds != nil {
		for len(text) > 0 {
			record, ending, rest := r.firstLine(text)
			if err := r.record(record, ending); err != nil {
				return err
			}
			text = rest
		}
		return nil
	}
	for base, start := 0, 0; base < len(text); base += vector.OffsetsWidth {
		for _, offset := range r.terminators.Find(text[base:], r.terminator) {
			end := base + int(offset)
			record, ending := text[start:end], r.standard
			if lines.CRLF && end > start && text[end-1] == '\r' {
				record, ending = text[start:end-1], CRLF
			}
			if err := r.record(record, ending); err != nil {
				return err
			}
			start = end + 1
		}
	}
	return nil
}

// record runs the step on one record. After an error, nothing of it is in the output.
func (r *runner) record(record []byte, ending Ending) error {
	out := &r.out
	if !out.limit.Allows(len(record)) {
		return errLongRecord
	}
	if len(out.text) > out.capacity {
		if err := out.drain(); err != nil {
			return err
		}
	}
	if r.keepsEndings {
		out.ending = ending
		out.unended = ending == NoEnding
	}
	if r.mapFunc == nil {
		err := out.writeEach(r.each, record)
		if err == nil || err == ErrDone {
			r.seen++
		}
		return err
	}
	if len(record) > blockSize {
		if err := r.checkGrowth(record); err != nil {
			return err
		}
	}
	text, err := r.mapFunc(out.text, record)
	if err != nil {
		return err
	}
	if !out.limit.Allows(len(text) - len(out.text)) {
		return limit.ErrExceeded
	}
	out.text = text
	out.end()
	r.seen++
	return nil
}

// checkGrowth refuses a result that would be far too large, by mapping the record part by part.
func (r *runner) checkGrowth(record []byte) error {
	const framePerPart = 8 // such as quotes, which the whole result has only once
	if r.out.limit.Allows(len(record) * r.growth) {
		return nil
	}
	var result []byte
	for total := 0; len(record) > 0; {
		size := chars.BoundaryUpTo(record, blockSize)
		result, _ = r.mapFunc(result[:0], record[:size]) // the whole record will show the error
		record = record[size:]
		total += len(result) - framePerPart
		if !r.out.limit.Allows(total) {
			return limit.ErrExceeded
		}
	}
	return nil
}
