package applets

import (
	"cmp"
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/search"
)

var (
	quiet  = &command.Param{Long: "quiet", Short: 'q', Usage: "write nothing; stop at the first selected record"}
	asBool = &command.Param{Long: "bool", Excludes: []*command.Param{quiet}, Usage: "write true or false for each record, and exit with 0"}
)

// A selectedOutput is what a selection writes of its records.
type selectedOutput uint8

const (
	theRecords selectedOutput = iota
	theMatches
	theCount
	theFileNames
	nothing
)

// A selection is the records that a Chooser picks, and what to write of them.
type selection struct {
	chooser step.Chooser
	invert  bool
	// most is the number of records after which to stop, or negative.
	most   int
	output selectedOutput
	// For theMatches, group is the part of each match of the matcher to write.
	matcher *search.Matcher
	group   int
	// names and numbers say what stands before each result.
	names, numbers bool

	key command.Key
	// total counts all selected records, of which before are from earlier inputs.
	total  *int64
	before int64
	line   []byte
}

// step returns the step for the selection, or for what -q or --bool ask of it.
func (s *selection) step(c *command.Call) (_ step.Step, err error) {
	if c.Has(asBool) {
		return step.Step{Map: func(dst, record []byte) ([]byte, error) {
			passes, err := s.chooser.Test(record)
			return strconv.AppendBool(dst, passes != s.invert), err
		}}, nil
	}
	if s.key, err = c.Key(); err != nil {
		return step.Step{}, err
	}
	if c.Has(quiet) {
		s.output, s.names, s.numbers = nothing, false, false
	} else if s.output == theRecords {
		c.TreatHeader(step.Pass)
	}
	s.total = c.CountMatches()
	choice := &step.Choice{Chooser: s.key.Choosing(s.chooser), Invert: s.invert, Chosen: step.Apply, Other: step.Drop}
	built := step.Step{Choice: choice, Each: s.take, Ordered: s.most > 0, Numbered: s.numbers && s.output <= theMatches}
	switch isBare := !s.names && !s.numbers; {
	case s.most >= 0:
	case s.output == theCount:
		choice.Chosen, choice.Count = step.Drop, s.total
	case s.output == theRecords && isBare:
		choice.Chosen, choice.Count = step.Pass, s.total
	case s.output == theMatches && isBare && s.key.IsWhole():
		built.Rewrite = s.appendMatches
	}
	if s.output == theCount && !s.names {
		built.Summary = func(out step.Output) error { return out.Write(strconv.AppendInt(nil, *s.total, 10)) }
	}
	if s.most == 0 {
		return step.Step{NoInput: true, Flush: built.Summary}, nil
	}
	// These count, limit or number the records of each input on its own.
	if s.output == theFileNames || s.names && (s.output == theCount || s.most > 0 || c.Options.Whole) || built.Numbered && s.most < 0 {
		built.EndInput = s.endInput
	}
	return built, nil
}

// take gets each selected record.
func (s *selection) take(out step.Output, record []byte) (err error) {
	*s.total++
	switch s.output {
	case theRecords:
		err = s.write(out, record)
	case theMatches:
		err = s.writeMatches(out, record)
	case theFileNames:
		return cmp.Or(out.Write([]byte(fileName(out))), step.ErrDone)
	case nothing:
		return step.ErrDone
	}
	if err == nil && *s.total-s.before == int64(s.most) {
		return step.ErrDone
	}
	return err
}

// writeMatches writes the group of each match, or for group 0 the matches that are not empty.
func (s *selection) writeMatches(out step.Output, record []byte) error {
	texts, err := s.key.Of(record)
	for _, text := range texts {
		for start, end := s.matcher.Next(text, -1); start >= 0 && err == nil; start, end = s.matcher.Next(text, end) {
			if s.group > 0 {
				err = s.write(out, s.matcher.Group(text, s.group))
			} else if end > start {
				err = s.write(out, text[start:end])
			}
		}
	}
	return err
}

// appendMatches counts the matches, and not their lines, which gives the same exit status.
func (s *selection) appendMatches(dst []byte, lines step.Lines) ([]byte, bool) {
	dst, count, ok := s.matcher.AppendMatches(dst, lines, s.group)
	*s.total += int64(count)
	return dst, ok
}

// write writes a result with its labels.
func (s *selection) write(out step.Output, result []byte) error {
	if !s.names && !s.numbers {
		return out.Write(result)
	}
	s.line = s.line[:0]
	if s.names {
		s.line = append(append(s.line, fileName(out)...), ':')
	}
	if s.numbers {
		s.line = append(strconv.AppendInt(s.line, out.Line(), 10), ':')
	}
	s.line = append(s.line, result...)
	return out.Write(s.line)
}

// endInput writes the count of an input, if that is the output, and starts the next from 0.
func (s *selection) endInput(out step.Output) error {
	count := *s.total - s.before
	if s.before = *s.total; s.output != theCount {
		return nil
	}
	return out.Write([]byte(fileName(out) + ":" + strconv.FormatInt(count, 10)))
}

func fileName(out step.Output) string { return cmp.Or(out.Input(), "(standard input)") }
