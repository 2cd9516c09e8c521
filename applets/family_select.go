package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/route"
	"strbox/core/engine/stream"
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
	// skim is optional, and finds the lines that may pass.
	skim stream.SkimFunc
	// write, if not nil, gets the record or each of those fields, in place of the record being written.
	write stream.EachFunc
	// most is the number after which to stop, or negative.
	most int
	// counts writes the number of the records, in place of them.
	counts bool
}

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
	if s.invert || !isWhole {
		s.skim = nil
	}
	found := c.CountMatches()
	write := (*stream.Output).Write
	var summary stream.EndFunc
	switch {
	case c.Has(quiet):
		write = func(*stream.Output, []byte) error { return stream.ErrDone }
	case s.counts:
		write = func(*stream.Output, []byte) error { return nil }
		summary = func(out *stream.Output) error { return out.Write(strconv.AppendInt(nil, *found, 10)) }
	case s.write != nil:
		write = func(out *stream.Output, record []byte) error {
			for _, text := range textsOf(record) {
				if err := s.write(out, text); err != nil {
					return err
				}
			}
			return nil
		}
	default:
		c.TreatHeader(route.Pass)
	}
	passes := s.test
	if !isWhole {
		passes = func(record []byte) (bool, error) { return anyPasses(textsOf(record), s.test) }
	}
	each := func(out *stream.Output, record []byte) error {
		if passed, err := passes(record); err != nil || passed == s.invert {
			return err
		}
		*found++
		if err := write(out, record); err != nil || *found != int64(s.most) {
			return err
		}
		return stream.ErrDone
	}
	switch {
	case s.most == 0:
		return stream.Generate{Func: summary}, nil
	case s.most > 0:
		return stream.Ordered{Func: each, Skim: s.skim, Summary: summary}, nil
	}
	return stream.Each{Func: each, Skim: s.skim, Summary: summary}, nil
}

func anyPasses(texts [][]byte, test func(text []byte) (bool, error)) (bool, error) {
	for _, text := range texts {
		if passed, err := test(text); passed || err != nil {
			return passed, err
		}
	}
	return false, nil
}
