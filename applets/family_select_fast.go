package applets

import (
	"bytes"

	"strbox/core/engine/stream"
	"strbox/core/text/block"
)

// takeParts is take for records that a skim has picked. One that yields a part has passed, and needs no test.
func (s *selector) takeParts() stream.EachFunc {
	passed := false
	writePart := func(out *stream.Output, part []byte) error {
		passed = true
		return s.write(out, part)
	}
	return func(out *stream.Output, record []byte) error {
		passed = false
		err := s.parts(out, record, writePart)
		if !passed && err == nil {
			passed, err = s.test(record)
		}
		if passed {
			*s.total++
		}
		return err
	}
}

// appendParts is the fast path for parts without labels. It counts them, and not their lines, which gives the same exit status.
func (s *selector) appendParts(dst []byte, lines stream.Lines) ([]byte, bool) {
	if lines.CRLF {
		return dst, false
	}
	dst, count, ok := s.matcher.AppendMatches(dst, lines, s.group)
	*s.total += int64(count)
	return dst, ok
}

// span is the fast path for lines that are written as they are, or counted. It searches no line twice.
func (s *selector) span() stream.SpanFunc {
	var picks block.Picks
	// Of the latest search, done bytes are dealt with, and runs are not. left is the size of the block after those bytes.
	var runs []block.Run
	var done, left int
	return func(lines stream.Lines) (size int, pass bool) {
		if done == picks.Size || left != len(lines.Text) { // an error may have ended the block
			s.pick(lines, &picks)
			runs, done = picks.Runs, 0
		}
		end, matches := picks.Size, false
		switch {
		case len(runs) == 0 || s.output == theCount:
		case done < runs[0].Start:
			end = runs[0].Start
		default:
			end, matches = runs[0].End, true
			runs = runs[1:]
		}
		size, done = end-done, end
		left = len(lines.Text) - size
		return size, matches != s.invert && s.output == theRecords
	}
}

// pick searches the first lines, and counts those that are selected.
func (s *selector) pick(lines stream.Lines, picks *block.Picks) {
	s.matcher.PickLines(lines, picks)
	if s.invert {
		*s.total += int64(bytes.Count(lines.Text[:picks.Size], []byte{lines.Terminator}) - picks.Count)
	} else {
		*s.total += int64(picks.Count)
	}
}
