package applets

import (
	"bytes"

	"strbox/core/engine/stream"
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

// span is the fast path for lines that are written as they are, or counted. It searches no line twice.
func (s *selector) span() stream.SpanFunc {
	// matching is the size of the next line, if that is known to match.
	matching := 0
	return func(lines stream.Lines) (size int, pass bool) {
		if matching == 0 {
			start, end := s.matcher.FindLine(lines)
			size = start
			matching = end - start
		}
		if size == 0 {
			size = matching
			matching = 0
			if !s.invert {
				*s.total++
			}
			return size, !s.invert && s.output == theRecords
		}
		if s.invert {
			*s.total += int64(bytes.Count(lines.Text[:size], []byte{lines.Terminator}))
		}
		return size, s.invert && s.output == theRecords
	}
}
