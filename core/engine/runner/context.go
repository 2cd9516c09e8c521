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
	// isParted says that a Condition has dropped records since the latest one that has come.
	isParted bool
	// taken counts the records that have left before. gaps has that count for each in it that follows dropped ones.
	taken int
	gaps  []int
	// isDone says that the step has returned ErrDone, which waits for the records after.
	isDone bool
	result []byte
}

// clear leaves out the records that wait.
func (c *context) clear() {
	c.before.Clear()
	c.gaps, c.hasGap = c.gaps[:0], true
}

// pop takes the oldest record that waits.
func (c *context) pop() (result []byte, end string) {
	if len(c.gaps) > 0 && c.gaps[0] == c.taken {
		c.gaps, c.hasGap = c.gaps[1:], true
	}
	c.taken++
	return c.before.Pop()
}

// BeginInput starts on an input. With isAlone, its results follow no others.
func (r *Runner) BeginInput(name string, isAlone bool) {
	r.Name, r.unended, r.lastRead = name, false, r.Framing.Standard
	r.LastChange = 0
	c := &r.context
	c.clear()
	c.after = 0
	c.hasWritten = c.hasWritten && !isAlone
	c.isDone = c.isDone && r.Remembers != step.OneInput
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
		r.context.clear()
		r.Offset += far
	}
	return r.eachLine(step.Near, rest.From(far))
}

// inContext writes a chosen record with those before it, or takes any other.
func (r *Runner) inContext(isChosen bool, text []byte) error {
	c := &r.context
	own, last := r.LineEnd()
	gapEnd, isUnended, isParted := cmp.Or(own, last), r.unended, c.isParted
	c.isParted = false
	if !isChosen || c.isDone {
		return r.near(text, own, gapEnd, isParted)
	}
	for c.before.Count > 0 {
		result, end := c.pop()
		if err := cmp.Or(r.markGap(gapEnd), r.WriteEnded(result, end)); err != nil {
			return err
		}
	}
	c.hasGap = c.hasGap || isParted
	if err := r.markGap(gapEnd); err != nil {
		return err
	}
	c.after, r.unended = r.Context.After, isUnended
	err := r.writeEach(r.Each, text)
	if err == step.ErrDone && c.after > 0 {
		c.isDone, err = true, nil
	}
	return err
}

// markGap comes before each result, and writes the Gap if records have been left out since the last.
func (r *Runner) markGap(end string) error {
	c := &r.context
	isDue := c.hasGap && c.hasWritten
	c.hasGap, c.hasWritten = false, true
	if isDue {
		return r.WriteEnded(r.Context.Gap, end)
	}
	return nil
}

func (r *Runner) near(text []byte, end, gapEnd string, isParted bool) (err error) {
	c := &r.context
	switch {
	case c.after > 0:
		c.after--
		c.hasGap = c.hasGap || isParted
		c.result = r.Context.Append(c.result[:0], &r.Results, text)
		err = cmp.Or(r.markGap(gapEnd), r.WriteEnded(c.result, end))
	case c.isDone:
	case r.Context.Before == 0:
		c.hasGap = true
	default:
		if c.before.Count == r.Context.Before {
			c.pop()
			c.hasGap = true
		}
		if isParted {
			c.gaps = append(c.gaps, c.taken+c.before.Count)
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
