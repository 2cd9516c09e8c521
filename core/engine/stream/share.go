package stream

import (
	"cmp"
	"errors"
	"sync"

	"strbox/core/engine/input"
	"strbox/core/engine/parallel"
	"strbox/core/engine/pipeline"
	"strbox/core/resource/memory"
)

// maxWorkers bounds the memory of a run. More would wait for the one output.
const maxWorkers = 16

type worker struct {
	// ahead is nil until its stages have been built.
	ahead *pipeline.Pipeline
	// input holds a block from the Stream's reader, or a section that the worker reads.
	input []byte
	// borrows lets it use the storage of the reader for its sections.
	borrows bool
}

// work is the outcome of a block of so many bytes.
type work struct {
	pipeline.Outcome
	size int
	// input holds the text of the block, if the Outcome needs it.
	input []byte
}

type (
	order  = parallel.Order[work]
	ticket = parallel.Ticket[work]
)

// errHandBack ends the sharing of an input, whose rest the Stream reads itself.
var errHandBack = errors.New("the workers hand the input back")

// share has workers run the blocks that fetch gives them with a ticket, until that gives no block or the stream stops.
func (s *Stream) share(start *pipeline.Start, fetch func(*worker, *order) (*ticket, []byte)) error {
	const outputBudget = 4 << 20
	s.wasShared = true
	if s.workers == nil {
		s.workers = make([]worker, min(s.options.Threads, maxWorkers))
	}
	workers, window, check := s.workers, 2*len(s.workers), s.check
	commit := func(w *work) error {
		check.NoteLines(nil)
		return s.endBlock(w.size, s.Commit(&w.Outcome))
	}
	wait, err := parallel.Run(len(workers), window, commit, func(number int, order *order) {
		w := &workers[number]
		w.borrows = number == 0 && !start.NeedsText
		// Built here, its scratch space shares no cache line with that of another core.
		w.ahead, _ = start.Ahead(w.ahead, s.build, &s.options.Options) // without one, all blocks wait for their turn
		var current *ticket
		linesBefore := func() int64 { return start.Line + order.SumBefore(current) }
		for t, text := fetch(w, order); t != nil; t, text = fetch(w, order) {
			if text == nil {
				order.InTurn(t, func() error { return errHandBack })
				continue
			}
			b, clean := check.Survey(text, input.CleanStart{})
			current = t
			if start.NeedsLines {
				order.Contribute(t, int64(b.Span))
			}
			t.Outcome.size = len(text)
			room := outputBudget/window + 3*len(text)
			if w.ahead != nil && clean && w.ahead.Attempt(b, linesBefore, room, &t.Outcome.Outcome) {
				if start.NeedsText {
					w.input, t.Outcome.input = t.Outcome.input, w.input
				}
				order.Submit(t)
			} else {
				order.InTurn(t, func() error { return s.redo(text) })
			}
		}
	})
	if err != errHandBack {
		return err // a worker may be waiting for a pipe that stays silent
	}
	wait()
	return nil
}

// redo takes a block that a worker could not do.
func (s *Stream) redo(text []byte) error {
	if s.Framing().Whole(text) < len(text) {
		return errHandBack
	}
	if len(text) == 0 {
		return nil
	}
	return s.takeBlock(text, input.CleanStart{})
}

// shareReader lets the workers take turns at reading.
func (s *Stream) shareReader(start *pipeline.Start) error {
	var reading sync.Mutex
	reader := s.reader
	return s.share(start, func(w *worker, order *order) (*ticket, []byte) {
		reading.Lock()
		defer reading.Unlock()
		for {
			t := order.Claim()
			if t == nil {
				return nil, nil
			}
			text, _, err := reader.Next(false)
			if err != nil {
				order.InTurn(t, func() error { return errHandBack })
			} else if len(text) > memory.Huge { // one at a time, and not copied
				order.InTurn(t, func() error { return cmp.Or(s.redo(text), errHandBack) })
			} else {
				w.input = reader.HandOver(w.input)
				return t, text
			}
		}
	})
}

// shareSections lets each worker read its own sections of a file, so that the reading too is done side by side.
// At the last section, a very long line or a failed read, the Stream's reader takes over from there.
//
// So it does at a section of CSV that ends within quotes. Each section is read
// as if it started a row, which is true if all before it have ended with one.
func (s *Stream) shareSections(start *pipeline.Start, in *input.Input) error {
	from, terminator := s.lastBlock.offset, s.options.Framing.Terminator
	// The reader's storage is idle meanwhile, and its pages need no second fault.
	idle := s.reader.Discard()
	err := s.share(start, func(w *worker, order *order) (*ticket, []byte) {
		t := order.Claim()
		if t == nil {
			return nil, nil
		}
		buffer := &w.input
		if w.borrows {
			buffer = &idle
		}
		if cap(*buffer) < 2*input.BlockSize {
			*buffer = make([]byte, 2*input.BlockSize) // unlike slices.Grow, this touches no page
		}
		return t, in.Section((*buffer)[:2*input.BlockSize], from, t.Number, terminator)
	})
	if err == nil {
		s.reader.Err = in.SeekTo(s.lastBlock.offset)
	}
	return err
}
