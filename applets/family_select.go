package applets

import (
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
	// most is the number after which to stop, or negative.
	most int

	output selectedOutput
	// parts is set if the output is theParts. Those are a group of each match of the matcher, or for 0 the matches.
	parts  partsFunc
	group  int
	labels labels
}

// step returns the step for the selection, or for what -q or --bool ask of it.
func (s selection) step(c *command.Call) (stream.Step, error) {
	if c.Has(asBool) {
		return stream.Map{Func: s.appendBool}, nil
	}
	textsOf, isWhole, err := c.Key()
	if err != nil {
		return nil, err
	}
	if !isWhole {
		s.matcher = nil // the fast paths search whole lines
	}
	switch {
	case c.Has(quiet):
		s = selection{test: s.test, invert: s.invert, matcher: s.matcher, most: s.most, output: nothing}
	case s.output == theRecords:
		c.TreatHeader(route.Pass)
	}
	running := &selector{selection: s, textsOf: textsOf, isWhole: isWhole, write: s.labels.writer(), total: c.CountMatches()}
	return running.plan(c.Options.Whole), nil
}

func (s selection) appendBool(dst, record []byte) ([]byte, error) {
	passes, err := s.test(record)
	return strconv.AppendBool(dst, passes != s.invert), err
}

// A selector runs a selection on one goroutine.
type selector struct {
	selection
	// textsOf gives the fields to test, or the record itself if isWhole.
	textsOf func(record []byte) ([][]byte, error)
	isWhole bool
	// write writes a result with its labels.
	write stream.EachFunc
	// total counts all selected records, and inInput those since endInput was last called.
	total   *int64
	inInput int
}

// plan chooses the kind of step, and its fast paths. whole says that --whole is given.
func (s *selector) plan(whole bool) stream.Step {
	each := s.take
	var skim stream.SkimFunc
	if s.matcher != nil && !s.invert {
		skim = s.matcher.Skim
	}
	if skim != nil && s.output == theParts && s.most < 0 {
		each = s.takeParts()
	}
	var summary stream.EndFunc
	if s.output == theCount && !s.labels.names {
		summary = s.writeTotal
	}
	switch {
	case s.most == 0:
		return stream.Generate{Func: summary}
	case s.keepsInputsApart(whole):
		return stream.Ordered{Func: each, Skim: skim, EndInput: s.endInput}
	case s.most > 0:
		return stream.Ordered{Func: each, Skim: skim, Summary: summary}
	}
	step := stream.Each{Func: each, Skim: skim, Summary: summary}
	if s.matcher != nil && (s.output == theCount || s.output == theRecords && s.labels == labels{}) {
		step.Span = s.span()
	}
	if s.matcher != nil && s.output == theParts && s.labels == (labels{}) {
		step.Block = s.appendParts
	}
	return step
}

// keepsInputsApart reports whether each input is counted, limited or numbered on its own.
func (s *selector) keepsInputsApart(whole bool) bool {
	switch {
	case s.output == theFileNames:
		return true
	case s.labels.names && (s.output == theCount || s.most > 0 || whole):
		return true
	}
	return s.labels.numbers && s.most < 0 && s.output != theCount
}

func (s *selector) take(out *stream.Output, record []byte) error {
	passed, err := s.passes(record)
	if err != nil || passed == s.invert {
		return err
	}
	*s.total++
	s.inInput++
	if err := s.writeSelected(out, record); err != nil {
		return err
	}
	if s.inInput == s.most {
		return stream.ErrDone
	}
	return nil
}

func (s *selector) passes(record []byte) (bool, error) {
	if s.isWhole {
		return s.test(record)
	}
	texts, err := s.textsOf(record)
	for _, text := range texts {
		if passed, err := s.test(text); passed || err != nil {
			return passed, err
		}
	}
	return false, err
}
