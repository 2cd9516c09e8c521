package applets

import (
	"cmp"
	"strconv"

	"strbox/core/engine/stream"
)

// A selectedOutput is what a selection writes of its records.
type selectedOutput uint8

const (
	theRecords selectedOutput = iota
	theParts
	theCount
	theFileNames
	nothing
)

// A partsFunc writes parts of a record, or of one of its fields.
type partsFunc func(out *stream.Output, text []byte, write stream.EachFunc) error

func (s *selector) writeSelected(out *stream.Output, record []byte) error {
	switch s.output {
	case theRecords:
		return s.write(out, record)
	case theParts:
		texts, _ := s.textsOf(record) // the test has had no error
		for _, text := range texts {
			if err := s.parts(out, text, s.write); err != nil {
				return err
			}
		}
	case theFileNames:
		return cmp.Or(out.Write([]byte(fileName(out))), stream.ErrDone)
	case nothing:
		return stream.ErrDone
	}
	return nil
}

func (s *selector) writeTotal(out *stream.Output) error {
	return out.Write(strconv.AppendInt(nil, *s.total, 10))
}

// endInput writes the count of an input, if that is the output, and starts the next from 0.
func (s *selector) endInput(out *stream.Output) error {
	count := s.inInput
	s.inInput = 0
	if s.output != theCount {
		return nil
	}
	return out.Write([]byte(fileName(out) + ":" + strconv.Itoa(count)))
}

// labels say what stands before each result.
type labels struct{ names, numbers bool }

func (l labels) writer() stream.EachFunc {
	if !l.names && !l.numbers {
		return (*stream.Output).Write
	}
	var line []byte
	return func(out *stream.Output, result []byte) error {
		line = line[:0]
		if l.names {
			line = append(append(line, fileName(out)...), ':')
		}
		if l.numbers {
			line = append(strconv.AppendInt(line, out.Line(), 10), ':')
		}
		line = append(line, result...)
		return out.Write(line)
	}
}

func fileName(out *stream.Output) string { return cmp.Or(out.Input(), "(standard input)") }
