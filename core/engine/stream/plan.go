package stream

// A plan is a Step of any kind in the one form that a runner executes.
type plan struct {
	// A record goes to mapFunc if there is one, and else to each.
	mapFunc  MapFunc
	each     EachFunc
	block    BlockFunc
	rowsFunc RowsFunc
	skim     SkimFunc
	span     SpanFunc
	growth   int

	endInput, onEnd, summary EndFunc
	// separator, if not nil, follows each result in place of an ending.
	separator []byte
	ordered   bool
	noInput   bool
}

func (m Map) plan() plan {
	return plan{mapFunc: m.Func, block: m.Block, rowsFunc: m.Rows, span: m.Span, growth: m.Growth}
}

func (e Each) plan() plan {
	return plan{each: e.Func, block: e.Block, rowsFunc: e.Rows, skim: e.Skim, span: e.Span, summary: e.Summary}
}

func (o Ordered) plan() plan {
	return plan{each: o.Func, skim: o.Skim, span: o.Span, endInput: o.EndInput, onEnd: o.Flush, summary: o.Summary, ordered: true}
}

func (g Generate) plan() plan { return plan{onEnd: g.Func, ordered: true, noInput: true} }

func (j Join) plan() plan {
	p := plan{separator: append([]byte{}, j.Separator...), block: j.Block}
	if j.Keep != nil {
		p.each = j.Keep
	} else {
		p.mapFunc = Copy
	}
	return p
}

func (t TwoPass) plan() plan {
	held, then := new(Queue), EachOf(t.Then)
	p := plan{ordered: true}
	p.each = func(out *Output, record []byte) error {
		if err := held.Push(out, record); err != nil {
			return err
		}
		return t.Measure(record)
	}
	if t.EndInput != nil {
		p.endInput = func(*Output) error { return t.EndInput() }
	}
	p.summary = func(out *Output) error {
		for held.Len() > 0 {
			if err := held.Pop(out, then); err != nil {
				return err
			}
		}
		return nil
	}
	return p
}
