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
func (s *stage) transform(text []byte, facts vector.Facts) error {
	lines := Lines{text, s.terminator, s.crlf && facts.CR}
	// The fast paths know only one terminator, and check no record's size.
	fast := len(text) <= memory.Huge && s.out.limit.Allows(len(text)) && !(lines.CRLF && s.lineEnds != nil)
	seen := s.seen
	s.out.reserve(len(text))
	if fast && s.step.Skim != nil {
		if err := s.skim(lines); err != nil {
			return s.stop(err)
		}
	} else if !fast || !s.block(lines) {
		return s.stop(s.eachLine(lines))
	}
	s.seen = seen + int64(facts.Terminators)
	if len(s.out.text) > s.out.capacity {
		return s.stop(s.out.drain())
	}
	return nil
}

// block tries the step's fast path, which can write no ending but those that it reads.
func (s *stage) block(lines Lines) bool {
	out := &s.out
	if s.step.Block == nil || !s.keeps && out.ending != s.standard && out.separator == nil {
		return false
	}
	if lines.CRLF && !s.keeps {
		lines = s.withoutCR(lines)
	}
	start, found := len(out.text), s.found()
	text, ok := s.step.Block(out.text, lines)
	if !ok || !out.limit.Allows(len(text)-start) {
		s.setFound(found)
		out.text = text[:start]
		return false
	}
	if s.keeps {
		out.ending = s.lastEnding(lines.Text)
	}
	out.batch = batch{text, out.ending, true}
	return true
}

// withoutCR returns a copy of lines in which all end with LF.
func (s *stage) withoutCR(lines Lines) Lines {
	text, done := lines.Text, 0
	s.stripped = slices.Grow(s.stripped[:0], len(text))
	for base := 0; base < len(text); base += vector.OffsetsWidth {
		for _, offset := range s.terminators.Find(text[base:], '\n') {
			if end := base + int(offset); end > 0 && text[end-1] == '\r' {
				s.stripped, done = append(s.stripped, text[done:end-1]...), end
			}
		}
	}
	s.stripped = append(s.stripped, text[done:]...)
	return Lines{Text: s.stripped, Terminator: lines.Terminator}
}

func (s *stage) skim(lines Lines) error {
	all, seen := lines.Text, s.seen
	for done := 0; done < len(all); {
		at := s.step.Skim(all[done:])
		if at < 0 {
			break
		}
		start := done + vector.LastIndex(all[done:done+at], s.terminator) + 1
		done += at + bytes.IndexByte(all[done+at:], s.terminator) + 1
		s.seen = 0
		if err := s.record(s.withoutEnding(all[start:done])); err != nil {
			s.seen += seen + s.count(all[:start])
			return err
		}
	}
	return nil
}

// eachLine is the simple path, which the others must equal.
func (s *stage) eachLine(lines Lines) error {
	text := lines.Text
	if lines.CRLF && s.lineEnds != nil {
		for len(text) > 0 {
			record, ending, rest := s.firstLine(text)
			if err := s.record(record, ending); err != nil {
				return err
			}
			text = rest
		}
		return nil
	}
	for base, start := 0, 0; base < len(text); base += vector.OffsetsWidth {
		for _, offset := range s.terminators.Find(text[base:], s.terminator) {
			end := base + int(offset)
			record, ending := text[start:end], s.standard
			if lines.CRLF && end > start && text[end-1] == '\r' {
				record, ending = text[start:end-1], CRLF
			}
			if err := s.record(record, ending); err != nil {
				return err
			}
			start = end + 1
		}
	}
	return nil
}

// record runs the step on one record. After an error, nothing of it is in the output.
func (s *stage) record(record []byte, ending Ending) error {
	out := &s.out
	if !out.limit.Allows(len(record)) {
		return errLongRecord
	}
	if len(out.text) > out.capacity {
		if err := out.drain(); err != nil {
			return err
		}
	}
	if s.keeps {
		out.ending, s.unended = ending, ending == NoEnding
	}
	if s.step.Map == nil {
		return s.each(record)
	}
	if len(record) > blockSize {
		if err := s.foresee(record); err != nil {
			return err
		}
	}
	text, err := s.step.Map(out.text, record)
	if err != nil {
		return err
	}
	if !out.limit.Allows(len(text) - len(out.text)) {
		return limit.ErrExceeded
	}
	out.text = text
	out.end()
	s.seen++
	return nil
}

// foresee refuses a result that would be far too large, by mapping the record part by part.
func (s *stage) foresee(record []byte) error {
	const framePerPart = 8 // such as quotes, which the whole result has only once
	if s.out.limit.Allows(len(record) * s.step.Growth) {
		return nil
	}
	var result []byte
	for total := 0; len(record) > 0; {
		size := chars.BoundaryUpTo(record, blockSize)
		result, _ = s.step.Map(result[:0], record[:size]) // the whole record will show the error
		record = record[size:]
		total += len(result) - framePerPart
		if !s.out.limit.Allows(total) {
			return limit.ErrExceeded
		}
	}
	return nil
}

func (s *stage) each(record []byte) error {
	out := &s.out
	last, hadAny := out.last, out.any
	if out.recordStart = len(out.text); s.unended {
		out.ending = s.usual
	}
	err := s.step.Each(out, record)
	if err != nil && err != ErrDone {
		out.batch = batch{out.text[:out.recordStart], last, hadAny && out.recordStart > 0}
		return err
	}
	if s.seen++; s.unended && len(out.text) > out.recordStart {
		out.dropLastEnding()
	}
	return err
}
