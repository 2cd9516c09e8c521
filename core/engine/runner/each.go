package runner

import (
	"strbox/core/engine/record"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/text/block"
	"strbox/core/text/chars"
)

func (r *Runner) applyToEach(lines block.Lines) error { return r.eachLine(step.Apply, lines) }

func (r *Runner) eachLine(verdict step.Verdict, lines block.Lines) (err error) {
	if !r.Measuring && verdict != step.Near {
		r.reserve(len(lines.Text))
	}
	// Nearly all records are mapped, and need none of the other care that record takes.
	mapping := r.Map
	if verdict != step.Apply || r.Measuring || len(lines.Text) > longText || lines.CRLF {
		mapping = nil
	} else if r.KeepsEndings {
		r.ending, r.unended = r.Framing.Standard, false
	}
	base, start := r.Offset, 0
	for last := range lines.Terminators(&r.terminators) {
		switch text := lines.Text[start:last]; {
		case mapping != nil && len(r.Text) <= r.Capacity:
			err = r.take(mapping(r.Text, text))
		case lines.CRLF && last > start && text[len(text)-1] == '\r':
			err = r.record(verdict, text[:len(text)-1], record.CRLF)
		default:
			err = r.record(verdict, text, r.Framing.Standard)
		}
		start = last + 1
		if err == nil || err == step.ErrDone {
			r.Offset = base + start
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// record carries out a verdict on one record.
func (r *Runner) record(verdict step.Verdict, text []byte, ending record.Ending) error {
	if err := r.drainIfFull(); err != nil {
		return err
	}
	if r.KeepsEndings {
		r.ending, r.unended = ending, ending == record.NoEnding
	}
	switch {
	case r.Measuring && verdict == step.Apply:
		return r.Measure(text)
	case r.Measuring || verdict == step.Drop:
		return nil
	case verdict != step.Pass && r.Context != nil:
		return r.inContext(verdict == step.Apply, text)
	case verdict == step.Pass:
		return r.writeEach(step.Output.Write, text)
	case r.Map == nil:
		return r.writeEach(r.Each, text)
	case len(text) > growthPart:
		if err := r.checkGrowth(text); err != nil {
			return err
		}
	}
	return r.take(r.Map(r.Text, text))
}

// growthPart is the size of the parts in which a long record is tried.
const growthPart = 128 << 10

// checkGrowth refuses a result that would be far too large, by mapping the record part by part.
func (r *Runner) checkGrowth(text []byte) error {
	const framePerPart = 8 // such as quotes, which the whole result has only once
	if r.limit.Allows(len(text) * r.Growth) {
		return nil
	}
	var result []byte
	for total := 0; len(text) > 0; {
		size := chars.BoundaryUpTo(text, growthPart)
		result, _ = r.Map(result[:0], text[:size]) // the whole record will show the error
		text = text[size:]
		total += len(result) - framePerPart
		if !r.limit.Allows(total) {
			return limit.ErrExceeded
		}
	}
	return nil
}
