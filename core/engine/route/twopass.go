package route

import (
	"errors"

	"strbox/core/engine/stream"
	"strbox/core/engine/table"
	"strbox/core/text/csv"
)

// A replay decides on each record in the first pass of a step, and gives the same verdicts in the second.
type replay struct {
	*Router
	measure func(record []byte) error
	// waiting has the records that a count from the end cannot decide on yet.
	waiting  stream.Queue
	ahead    int
	verdicts []Verdict
	// layouts has that of each input, by the index of its first record.
	layouts map[int]*stream.Layout
	started bool
	done    int
}

func (r *Router) wrapTwoPass(step stream.TwoPass) stream.TwoPass {
	p := &replay{Router: r, measure: step.Measure, layouts: map[int]*stream.Layout{}}
	if r.Condition != nil {
		p.ahead = r.Condition.LookAhead()
	}
	then := stream.EachOf(step.Then)
	write := func(out *stream.Output, record []byte) error { return p.run(p.nextVerdict(), then, out, record) }
	return stream.TwoPass{Measure: p.add, EndInput: p.endInput, Then: stream.Each{Func: write}}
}

func (p *replay) add(record []byte) error {
	if !p.started && p.Table != nil {
		p.layouts[len(p.verdicts)] = p.Table.Layout()
	}
	p.started = true
	if p.Strict {
		if loose := csv.FirstLoose(record, p.Table.Layout().Separator); loose != nil {
			return errors.New(table.LooseCell(loose))
		}
	}
	if p.ahead == 0 {
		return p.judge(record)
	}
	if err := p.waiting.Add(record, p.Limit); err != nil || p.waiting.Len() <= p.ahead {
		return err
	}
	return p.judge(p.waiting.Take())
}

func (p *replay) judge(record []byte) error {
	verdict := p.decide(record, p.waiting.Len())
	p.verdicts = append(p.verdicts, verdict)
	if verdict != Apply {
		return nil
	}
	return p.measure(record)
}

func (p *replay) endInput() (err error) {
	for p.waiting.Len() > 0 && err == nil {
		err = p.judge(p.waiting.Take())
	}
	p.started = false
	if p.Condition != nil {
		p.Condition.Reset()
	}
	return err
}

func (p *replay) nextVerdict() Verdict {
	if layout := p.layouts[p.done]; layout != nil {
		p.Table.Adopt(layout, false)
	}
	p.done++
	return p.verdicts[p.done-1]
}
