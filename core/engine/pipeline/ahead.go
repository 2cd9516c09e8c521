package pipeline

import (
	"strbox/core/engine/mistake"
	"strbox/core/engine/output"
	"strbox/core/engine/record"
	"strbox/core/engine/runner"
	"strbox/core/engine/table"
)

// A worker has a Pipeline of its own, with the first stages, which runs blocks ahead of their turn. It does only
// the usual work. A block with an error, a warning or too much output is left to the stream's own Pipeline,
// so what the user sees cannot depend on the number of workers.

// An Outcome is what a worker has made of a block.
type Outcome struct {
	results    output.Batch
	lastEnding record.Ending
	counts     []counts
	// seen is by the indexes of All.
	seen []mistake.Seen
	// block and middle stand for the rest if the first stage leaves its edges.
	block  record.Block
	middle runner.Middle
}

// counts are those of one stage in one block.
type counts struct {
	lines, matches int64
	records        int
}

// A Start is what a worker must know of the current input.
type Start struct {
	// Line is the number of lines so far. NeedsLines says that a worker must be told that for each block.
	Line       int64
	NeedsLines bool
	// NeedsText says that the text of a block must be kept until its Commit.
	NeedsText bool

	names   []string
	layouts []*table.Layout
}

// Start tells how workers can go on from here. It returns nil if they cannot, or not yet.
// The head of the input must have passed, since workers do not watch that.
func (p *Pipeline) Start() *Start {
	for _, s := range p.all {
		s.watcher.EndHead()
	}
	start := &Start{Line: p.first.lines, NeedsLines: p.first.Numbered || p.first.Condition.IsNumbered()}
	start.NeedsText = p.first.leavesEdges()
	for i, s := range p.stages {
		if !s.runsAhead(i == 0) && !start.NeedsText {
			break
		}
		var layout *table.Layout
		if s.Table != nil {
			layout = s.Table.Layout()
			if s.Table.InTop() {
				break
			}
		}
		start.names, start.layouts = append(start.names, s.runner.Name), append(start.layouts, layout)
		if s.Joiner != nil || start.NeedsText {
			break
		}
	}
	if start.names == nil {
		return nil
	}
	return start
}

// Ahead returns a Pipeline that can Attempt blocks from the Start on. That is p, unless it is nil or does not fit.
func (start *Start) Ahead(p *Pipeline, build Builder, options *Options) (*Pipeline, error) {
	if p == nil || len(p.stages) != len(start.names) {
		stages, err := build()
		if err != nil {
			return nil, err
		}
		p = link(stages[:len(start.names)], options, len(start.names) == len(stages), nil)
	}
	for i, s := range p.stages {
		s.runner.Name = start.names[i]
		if s.Table != nil && s.Table.Layout() != start.layouts[i] {
			s.Table.Adopt(start.layouts[i], false)
		}
	}
	return p, nil
}

// Attempt fills an Outcome for a block, if nothing unusual happens. Its results may take room bytes.
// linesBefore may have to wait, so it is called as late as can be, and only if the Start NeedsLines.
func (p *Pipeline) Attempt(b record.Block, linesBefore func() int64, room int, outcome *Outcome) bool {
	var line int64
	if p.first.Condition.IsNumbered() {
		line = linesBefore()
	} else {
		p.first.runner.Unknown = linesBefore
	}
	outcome.counts, outcome.lastEnding = outcome.counts[:0], p.first.options.Framing.LastEnding(b.Text)
	if p.first.leavesEdges() {
		outcome.block = b
		return p.first.runner.TakeMiddle(&b, room, &outcome.middle) == nil
	}
	for _, s := range p.stages {
		s.stopped, s.partial, s.lines, s.records = nil, s.partial[:0], line, int(line)
		s.runner.Batch = output.Batch{Text: s.runner.Text[:0]}
		*s.Matches = 0
	}
	p.last.runner.Text, p.last.runner.Capacity = outcome.results.Text[:0], room
	ok := p.Take(b) == nil
	outcome.results = p.last.runner.Batch
	for _, s := range p.stages {
		count := counts{s.lines - line, *s.Matches, s.records - int(line)}
		outcome.counts = append(outcome.counts, count)
		ok = ok && s.stopped == nil && len(s.partial) == 0
	}
	outcome.seen = outcome.seen[:0]
	for _, s := range p.all {
		outcome.seen = append(outcome.seen, s.watcher.TakeSeen())
	}
	return ok
}

// Commit passes an Outcome on, as if the Pipeline had made it.
func (p *Pipeline) Commit(outcome *Outcome) error {
	if outcome.lastEnding != record.NoEnding {
		p.NoteEnding(outcome.lastEnding)
	}
	if p.first.leavesEdges() {
		p.first.runner.Expect(&outcome.middle)
		defer p.first.runner.Expect(nil)
		return p.Take(outcome.block)
	}
	for i, count := range outcome.counts {
		s := p.stages[i]
		s.received += count.lines
		s.lines += count.lines
		s.records += count.records
		*s.Matches += count.matches
	}
	for i, seen := range outcome.seen {
		p.all[i].watcher.Add(seen)
	}
	if outcome.results.Any {
		_ = p.stages[len(outcome.counts)-1].runner.Next.Push(outcome.results) // Flush reports it
	}
	return p.Flush()
}
