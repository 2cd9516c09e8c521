package applets

import (
	"cmp"
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/ansi"
	"strbox/core/text/block"
	"strbox/core/text/search"
)

var (
	quiet  = &command.Param{Long: "quiet", Short: 'q', Usage: "write nothing; stop at the first selected record"}
	asBool = &command.Param{
		Long:     "bool",
		Usage:    "write true or false for each record, and exit with 0",
		Excludes: []*command.Param{quiet},
	}
)

// A selectedOutput is what a selection writes of its records.
type selectedOutput uint8

const (
	theRecords selectedOutput = iota
	theMatches
	theCount
	theFileNames
	theOtherFileNames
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
	labels
	// perFile says that the count, the limit and a whole input are those of each file.
	perFile bool
	// context is nil if there is none. Only theRecords have it.
	context *step.Context

	key command.Key
	// total counts all selected records, of which before are from earlier inputs.
	total  *int64
	before int64
	line   []byte
	// For theOtherFileNames, total counts those.
	// isQuiet keeps them from the output, and hasAny says that the input is not one.
	isQuiet, hasAny bool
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
	if s.isQuiet = c.Has(quiet); s.isQuiet && s.output != theOtherFileNames {
		s.output, s.labels, s.perFile = nothing, labels{}, false
	} else if s.output == theRecords {
		c.TreatHeader(step.Pass)
	}
	s.total = c.CountMatches()
	if s.most == 0 && s.output != theOtherFileNames {
		idle := step.Step{NoInput: true}
		if s.output == theCount && !s.perFile {
			idle.Flush = s.end
		}
		return idle, nil
	}
	choice := &step.Choice{Invert: s.invert, Chosen: step.Apply, Other: step.Drop}
	if s.matcher != nil {
		choice.Chooser = s.key.Matching(s.matcher)
	} else {
		choice.Chooser = s.key.Choosing(s.chooser)
	}
	built := step.Step{
		Choice:    choice,
		Each:      s.take,
		Remembers: s.memory(c.Options.Whole),
		AnyOrder:  s.most < 0 && s.output != theOtherFileNames,
		Numbered:  s.isNumbered(),
	}
	if built.Remembers == step.OneInput || s.output == theCount {
		built.End = s.end
	}
	switch isBare := !s.names && !s.numbers && !s.coloured; {
	case s.output == theRecords && s.context != nil:
		s.context.Append = func(dst []byte, out step.Output, record []byte) []byte {
			return s.appendResult(dst, out, record, '-')
		}
		choice.Other, built.Context = step.Near, s.context
	case s.most >= 0:
	case s.output == theCount:
		choice.Chosen, choice.Count = step.Drop, s.total
	case s.output == theRecords && isBare:
		choice.Chosen, choice.Count = step.Pass, s.total
	case s.output == theMatches && isBare && s.key.IsWhole():
		built.Rewrite = s.appendMatches
	}
	return built, nil
}

func (s *selection) isNumbered() bool { return s.numbers && s.output <= theMatches }

// memory tells over what the selection counts, limits or numbers its records.
func (s *selection) memory(isWhole bool) step.Memory {
	counts := s.output == theCount || s.most > 0
	switch {
	case s.output == theFileNames, s.output == theOtherFileNames:
		return step.OneInput
	case s.perFile && (counts || isWhole):
		return step.OneInput
	case counts:
		return step.AllInputs
	case s.isNumbered():
		return step.OneInput
	}
	return step.Nothing
}

// take gets each selected record.
func (s *selection) take(out step.Output, record []byte) (err error) {
	if s.output == theOtherFileNames || *s.total-s.before == int64(s.most) {
		s.hasAny = s.most != 0
		return step.ErrDone
	}
	*s.total++
	switch s.output {
	case theRecords:
		err = s.write(out, record)
	case theMatches:
		err = s.writeMatches(out, record)
	case theFileNames:
		return cmp.Or(out.Write(s.appendName(nil, out)), step.ErrDone)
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
	if !s.names && !s.numbers && !s.coloured {
		return out.Write(result)
	}
	s.line = s.appendResult(s.line[:0], out, result, ':')
	return out.Write(s.line)
}

// appendResult appends a record or a match, after its labels, each of which ends in mark.
func (s *selection) appendResult(dst []byte, out step.Output, result []byte, mark byte) []byte {
	dst = s.appendLabels(dst, out, mark)
	if isPastLast := mark == '-' && *s.total-s.before == int64(s.most); !s.coloured || isPastLast {
		return block.AppendLine(dst, result)
	}
	painter := ansi.Painter{Out: dst, Text: result}
	if s.output == theMatches {
		painter.Paint(0, len(result), matchColour)
		return painter.Out
	}
	_ = s.key.Parts(result, func(base, end int) error { // neither function fails
		return s.matcher.Each(result[base:end], func(start, end int) error {
			painter.Paint(base+start, base+end, matchColour)
			return nil
		})
	})
	return painter.Finish()
}

// end writes what is due for all that has been counted, and starts again from 0.
func (s *selection) end(out step.Output) (err error) {
	switch {
	case s.output == theCount:
		name := labels{names: s.names, coloured: s.coloured}.appendLabels(nil, out, ':')
		err = out.Write(strconv.AppendInt(name, *s.total-s.before, 10))
	case s.output == theOtherFileNames && !s.hasAny:
		*s.total++
		if !s.isQuiet {
			err = out.Write(s.appendName(nil, out))
		}
	}
	s.before, s.hasAny = *s.total, false
	return err
}
