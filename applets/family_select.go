package applets

import (
	"bytes"
	"cmp"
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/route"
	"strbox/core/engine/stream"
	"strbox/core/text/search"
)

var (
	quiet  = &command.Param{Long: "quiet", Short: 'q', Usage: "write nothing; stop at the first selected record"}
	asBool = &command.Param{Long: "bool", Excludes: []*command.Param{quiet}, Usage: "write true or false for each record, and exit with 0"}
)

// A selection is the records that pass a test, and what to do with them.
type selection struct {
	// test gets the record, or each field of --in-field until one passes.
	test func(text []byte) (bool, error)
	// invert selects the records in which nothing passes.
	invert bool
	// matcher, if not nil, is what test asks, and so allows fast paths.
	matcher *search.Matcher
	// parts, if not nil, writes parts of the record or of those fields, in place of the record.
	parts  partsFunc
	labels labels
	// most is the number after which to stop, or negative.
	most int
	// counts writes the number of the records, in place of them.
	counts bool
	// listsFiles writes the name of each file that has one, in place of them.
	listsFiles bool
}

type partsFunc func(out *stream.Output, text []byte, write stream.EachFunc) error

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

// step returns the step for the selection, or for what -q or --bool ask of it.
func (s selection) step(c *command.Call) (stream.Step, error) {
	if c.Has(asBool) {
		return stream.Map{Func: func(dst, record []byte) ([]byte, error) {
			passes, err := s.test(record)
			return strconv.AppendBool(dst, passes != s.invert), err
		}}, nil
	}
	textsOf, isWhole, err := c.Key()
	if err != nil {
		return nil, err
	}
	var skim stream.SkimFunc
	if s.matcher != nil && isWhole && !s.invert {
		skim = s.matcher.Skim
	}
	passes := s.test
	if !isWhole {
		passes = func(record []byte) (bool, error) { return anyPasses(textsOf(record), s.test) }
	}
	if c.Has(quiet) {
		s = selection{test: s.test, invert: s.invert, most: s.most}
	}
	write := s.writer(c, textsOf)
	// selected counts the records of the current input, where the step tells inputs apart.
	found, selected := c.CountMatches(), 0
	each := func(out *stream.Output, record []byte) error {
		if passed, err := passes(record); err != nil || passed == s.invert {
			return err
		}
		*found++
		selected++
		if err := write(out, record); err != nil || selected != s.most {
			return err
		}
		return stream.ErrDone
	}
	if skim != nil && s.parts != nil && s.most < 0 && !s.counts && !s.listsFiles {
		each = s.eachWithParts(found)
	}
	var summary stream.EndFunc
	countsEachFile := s.counts && s.labels.names && !s.listsFiles
	if s.counts && !s.labels.names && !s.listsFiles {
		summary = func(out *stream.Output) error { return out.Write(strconv.AppendInt(nil, *found, 10)) }
	}
	endInput := func(out *stream.Output) (err error) {
		if countsEachFile {
			err = labels{names: true}.writer()(out, strconv.AppendInt(nil, int64(selected), 10))
		}
		selected = 0
		return err
	}
	limitsEachFile := s.most > 0 && s.labels.names
	numbersEachFile := s.labels.numbers && s.most < 0 && summary == nil
	switch {
	case s.most == 0:
		return stream.Generate{Func: summary}, nil
	case s.listsFiles, countsEachFile, limitsEachFile, numbersEachFile, s.labels.names && c.Options.Whole:
		return stream.Ordered{Func: each, Skim: skim, EndInput: endInput}, nil
	case s.most > 0:
		return stream.Ordered{Func: each, Skim: skim, Summary: summary}, nil
	}
	step := stream.Each{Func: each, Skim: skim, Summary: summary}
	if s.matcher != nil && isWhole && (s.counts || s.parts == nil && s.labels == labels{}) {
		step.Span = s.span(found)
	}
	return step, nil
}

// eachWithParts is for records that a skim has picked. One that yields a part has passed, and needs no test.
func (s selection) eachWithParts(found *int64) stream.EachFunc {
	write, passed := s.labels.writer(), false
	writePart := func(out *stream.Output, part []byte) error {
		passed = true
		return write(out, part)
	}
	return func(out *stream.Output, record []byte) error {
		passed = false
		err := s.parts(out, record, writePart)
		if !passed && err == nil {
			passed, err = s.test(record)
		}
		if passed {
			*found++
		}
		return err
	}
}

// span is the fast path for lines that are written as they are, or counted. It searches no line twice.
func (s selection) span(found *int64) stream.SpanFunc {
	// matching is the size of the next line, if that is known to match.
	matching := 0
	return func(lines stream.Lines) (size int, pass bool) {
		if matching == 0 {
			start, end := s.matcher.FindLine(lines)
			size, matching = start, end-start
		}
		if size == 0 {
			size, matching = matching, 0
			if !s.invert {
				*found++
			}
			return size, !s.invert && !s.counts
		}
		if s.invert {
			*found += int64(bytes.Count(lines.Text[:size], []byte{lines.Terminator}))
		}
		return size, s.invert && !s.counts
	}
}

// writer returns what to do with a selected record.
func (s selection) writer(c *command.Call, textsOf func(record []byte) [][]byte) stream.EachFunc {
	write := s.labels.writer()
	switch {
	case c.Has(quiet):
		return func(*stream.Output, []byte) error { return stream.ErrDone }
	case s.listsFiles:
		return func(out *stream.Output, _ []byte) error {
			return cmp.Or(out.Write([]byte(fileName(out))), stream.ErrDone)
		}
	case s.counts:
		return func(*stream.Output, []byte) error { return nil }
	case s.parts == nil:
		c.TreatHeader(route.Pass)
		return write
	}
	return func(out *stream.Output, record []byte) error {
		for _, text := range textsOf(record) {
			if err := s.parts(out, text, write); err != nil {
				return err
			}
		}
		return nil
	}
}

func anyPasses(texts [][]byte, test func(text []byte) (bool, error)) (bool, error) {
	for _, text := range texts {
		if passed, err := test(text); passed || err != nil {
			return passed, err
		}
	}
	return false, nil
}
