package runner

import (
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/text/block"
)

// A Middle is the part of a block whose context needs no other block:
// from after its first chosen line to the end of its last.
// So it can be done ahead of its turn, and only the edges are left.
type Middle struct {
	size int
	// first is the first chosen line, or an empty Run at the end.
	first block.Run
	end   int

	results output.Batch
	matches int64
}

// TakeMiddle runs a step with a Context on the Middle of a block. Its results may take room bytes.
func (r *Runner) TakeMiddle(b *record.Block, room int, m *Middle) error {
	r.Enter(b)
	r.Batch, r.Capacity, *r.Matches = output.Batch{Text: m.results.Text[:0]}, room, 0
	m.size, m.first = len(b.Text), b.Around(-1)
	r.context.before.Clear()
	r.context.after, r.context.hasGap, r.context.hasWritten = r.Context.After, false, true
	start := 0
	err := r.choice.Split(b.Lines, func(lines block.Lines, chosen bool) error {
		here := block.Run{Start: start, End: start + len(lines.Text)}
		start = here.End
		if !chosen {
			return nil
		}
		if m.first.Start == m.size {
			m.first = block.Run{Start: here.Start, End: b.EndOf(here.Start)}
			here.Start, r.Offset = m.first.End, m.first.End
		}
		if err := r.takeNear(b.Slice(r.Offset, here.Start)); err != nil {
			return err
		}
		return r.applyToEach(b.Slice(here.Start, here.End))
	})
	m.end, m.results, m.matches = max(r.Offset, m.first.End), r.Batch, *r.Matches
	return err
}

// Expect tells the Middle of the next block, or nil. It is of no use if the block then comes in parts.
func (r *Runner) Expect(m *Middle) { r.middle = m }

func (r *Runner) takeEdges(lines block.Lines, m *Middle) error {
	err := r.takeNear(lines.Slice(0, m.first.Start))
	if err == nil {
		err = r.applyToEach(lines.Slice(m.first.Start, m.first.End))
	}
	if err == nil && m.results.Any {
		*r.Matches += m.matches
		err = r.pass(m.results.Text, m.results.Last)
	}
	if err != nil {
		return err
	}
	r.Offset = m.end
	return r.takeNear(lines.From(m.end))
}
