package stream

import (
	"encoding/binary"

	"strbox/core/text/limit"
)

// A plan is a Step of any kind in the one form that a runner executes.
type plan struct {
	// A record goes to mapFunc if there is one, and else to each.
	mapFunc MapFunc
	each    EachFunc
	block   BlockFunc
	skim    SkimFunc
	growth  int

	onEnd, summary EndFunc
	// separator, if not nil, follows each result in place of an ending.
	separator []byte
	ordered   bool
	noInput   bool
}

func (m Map) plan() plan { return plan{mapFunc: m.Func, block: m.Block, growth: m.Growth} }

func (e Each) plan() plan {
	return plan{each: e.Func, block: e.Block, skim: e.Skim, summary: e.Summary}
}

func (o Ordered) plan() plan {
	return plan{each: o.Func, skim: o.Skim, onEnd: o.Flush, summary: o.Summary, ordered: true}
}

func (g Generate) plan() plan { return plan{onEnd: g.Func, ordered: true, noInput: true} }

func (j Join) plan() plan {
	p := plan{separator: append([]byte{}, j.Separator...), block: j.Block}
	if j.SkipEmpty {
		p.each = MapFunc(Copy).Where(func(record, _ []byte) bool { return len(record) > 0 })
	} else {
		p.mapFunc = Copy
	}
	return p
}

func (t TwoPass) plan() plan {
	held := new(heldInput)
	hold := func(out *Output, record []byte) error {
		if err := held.add(record, out.ending, out.limit); err != nil {
			return err
		}
		return t.Measure(record)
	}
	release := func(out *Output) error {
		for len(held.records) > 0 {
			var record []byte
			record, out.ending = held.next()
			if err := out.WriteMapped(t.Func, record); err != nil {
				return err
			}
		}
		return nil
	}
	return plan{each: hold, summary: release, ordered: true}
}

// heldInput keeps records in little more room than they took as lines.
type heldInput struct {
	// Each record follows one number with its size and, in endingBits, its ending.
	records   []byte
	inputSize int
}

const endingBits = 3

func (h *heldInput) add(record []byte, ending Ending, most limit.Bytes) error {
	if !most.Allows(h.inputSize + len(record)) {
		return errLongInput
	}
	h.inputSize += len(record) + 1
	h.records = most.Grow(h.records, binary.MaxVarintLen64+len(record))
	h.records = binary.AppendUvarint(h.records, uint64(len(record))<<endingBits|uint64(ending))
	h.records = append(h.records, record...)
	return nil
}

func (h *heldInput) next() (record []byte, ending Ending) {
	header, start := binary.Uvarint(h.records)
	end := start + int(header>>endingBits)
	record = h.records[start:end]
	h.records = h.records[end:]
	return record, Ending(header % (1 << endingBits))
}
