package runner

import (
	"cmp"

	"strbox/core/engine/step"
	"strbox/core/text/block"
)

// A context has the state of a step.Context.
type context struct {
	// before has the results for the latest records that are not written, and after is how many more records are due.
	before block.Backlog
	after  int
	// hasGap says that records have been left out since the last result, and hasWritten that there is one.
	hasGap, hasWritten bool
	// isDone says that the step has returned ErrDone, which waits for the records after.
	isDone bool
	result []byte
}

// BeginInput starts on an input. With isAlone, its results follow no others.
func (r *Runner) BeginInput(name string, isAlone bool) {
	r.Name, r.unended, r.lastRead = name, false, r.Framing.Standard
	r.LastChange = 0
	c := &r.context
	c.before.Clear()
	c.after, c.hasGap, c.hasWritten, c.isDone = 0, true, c.hasWritten && !isAlone, c.isDone && r.EndInput == nil
}

// takeNear is eachLine for records that are not chosen. It passes over those that are too far from either end.
func (r *Runner) takeNear(lines block.Lines) error {
	if r.context.isDone && r.context.after == 0 {
		return step.ErrDone
	}
	head, _ := lines.Skip(r.context.after)
	if err := r.eachLine(step.Near, lines.Slice(0, head)); err != nil || head == len(lines.Text) {
		return err
	}
	rest := lines.From(head)
	far := rest.SkipAllBut(r.Context.Before)
	if far > 0 {
		r.context.before.Clear()
		r.context.hasGap = true
		r.Offset += far
	}
	return r.eachLine(step.Near, rest.From(far))
}

// inContext writes a chosen record with those before it, or takes any other.
func (r *Runner) inContext(isChosen bool, text []byte) error {
	c := &r.context
	own, last := r.LineEnd()
	if !isChosen || c.isDone {
		return r.near(text, own)
	}
	isUnended := r.unended
	if c.hasGap && c.hasWritten {
		if err := r.WriteEnded(r.Context.Gap, cmp.Or(own, last)); err != nil {
			return err
		}
	}
	if err := c.before.Drain(r.WriteEnded); err != nil {
		return err
	}
	c.after, c.hasGap, c.hasWritten, r.unended = r.Context.After, false, true, isUnended
	err := r.writeEach(r.Each, text)
	if err == step.ErrDone && c.after > 0 {
		c.isDone, err = true, nil
	}
	return err
}

func (r *Runner) near(text []byte, end string) (err error) {
	c := &r.context
	switch {
	case c.after > 0:
		c.after--
		c.result = r.Context.Append(c.result[:0], &r.Results, text)
		err = r.WriteEnded(c.result, end)
	case c.isDone:
	case r.Context.Before == 0:
		c.hasGap = true
	default:
		if c.before.Count == r.Context.Before {
			c.before.Pop()
			c.hasGap = true
		}
		c.result = r.Context.Append(c.result[:0], &r.Results, text)
		c.before.Push(c.result, end)
		err = c.before.Check(r.limit)
	}
	if err == nil && c.isDone && c.after == 0 {
		return step.ErrDone
	}
	return err
}
