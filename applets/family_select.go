package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
)

var (
	quiet  = &command.Param{Long: "quiet", Short: 'q', Usage: "write nothing; stop at the first selected record"}
	asBool = &command.Param{Long: "bool", Excludes: []*command.Param{quiet}, Usage: "write true or false for each record, and exit with 0"}
)

// A selection is the records that pass a test, and what to do with them.
type selection struct {
	passes func(record []byte) bool
	// skim is optional, and finds the lines that may pass.
	skim  stream.SkimFunc
	write stream.EachFunc
	// most is the number after which to stop, or negative.
	most int
	// counts writes the number of the records, in place of them.
	counts bool
}

// step returns the step for the selection, or for what -q or --bool ask of it.
func (s selection) step(c *command.Call) stream.Step {
	if c.Has(asBool) {
		return stream.Map{Func: func(dst, record []byte) ([]byte, error) { return strconv.AppendBool(dst, s.passes(record)), nil }}
	}
	found := c.CountMatches()
	var summary stream.EndFunc
	switch {
	case c.Has(quiet):
		s.write = func(*stream.Output, []byte) error { return stream.ErrDone }
	case s.counts:
		s.write = func(*stream.Output, []byte) error { return nil }
		summary = func(out *stream.Output) error { return out.Write(strconv.AppendInt(nil, *found, 10)) }
	}
	each := func(out *stream.Output, record []byte) error {
		if !s.passes(record) {
			return nil
		}
		*found++
		if err := s.write(out, record); err != nil || *found != int64(s.most) {
			return err
		}
		return stream.ErrDone
	}
	switch {
	case s.most == 0:
		return stream.Generate{Func: summary}
	case s.most > 0:
		return stream.Ordered{Func: each, Skim: s.skim, Summary: summary}
	}
	return stream.Each{Func: each, Skim: s.skim, Summary: summary}
}
