package stream

import (
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// transform runs the step on whole lines, by a fast path if one fits.
func (r *runner) transform(text []byte, facts vector.Facts) error {
	lines := r.linesOf(text, facts)
	// The fast paths know only one terminator, and check no record's size.
	fast := len(text) <= memory.Huge && r.out.limit.Allows(len(text)) && !(lines.CRLF && r.lineEnds != nil)
	seen := r.seen
	spans := fast && r.rows == nil && r.span != nil && (r.keepsEndings || r.out.ending == r.standard && !lines.CRLF)
	if !spans { // those take less room, and what is not used would still bring on the garbage collector
		r.out.reserve(len(text))
	}
	defer r.position.enter(nil, 0)
	var err error
	switch {
	case r.rows != nil:
		err = r.eachRow(text)
	case spans:
		err = r.spanLines(lines)
	case fast && !(lines.CRLF && r.skim != nil) && r.tryBlock(lines): // a skim needs no copy without CR
	case fast && r.skim != nil:
		err = r.skimLines(lines)
	default:
		return r.stop(r.eachLine(lines))
	}
	if err != nil {
		return r.stop(err)
	}
	return r.endLines(seen, text, facts)
}

func (r *runner) linesOf(text []byte, facts vector.Facts) Lines {
	known := block.Known{Valid: !facts.NonASCII || r.validated, Single: facts.Terminators == 1}
	return Lines{Text: text, Terminator: r.terminator, CRLF: r.crlf && facts.CR, Known: known}
}

// endLines adds the lines of text to the count of those seen before, and drains the output if it is full.
func (r *runner) endLines(seen int64, text []byte, facts vector.Facts) error {
	r.seen = seen + r.countSurveyed(text, facts)
	if len(r.out.text) > r.out.capacity {
		return r.stop(r.out.drain())
	}
	return nil
}

// eachRow is eachLine for rows of CSV, which may hold line ends.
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

// stoppedAt is for the record text[start:end], which has given err. It adds the lines that are done to seen.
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
