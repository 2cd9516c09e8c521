package stream

import (
	"errors"
	"sync"

	"strbox/core/text/memory"
	"strbox/core/text/vector"
)

// maxWorkers bounds the memory of a run. More would wait for the one output.
const maxWorkers = 16

// A crew is the workers that run the first steps of a large input side by side.
// They do the usual work only. A block with an error, a warning or too much
// output is done again, in its turn, by the stages of the Run itself, so what
// the user sees cannot depend on the number of workers.
type crew struct {
	size int
	// steps is how many steps the workers run.
	steps   int
	workers []*worker
}

func newCrew(stages []*stage, threads int) crew {
	c := crew{size: min(threads, maxWorkers)}
	for _, s := range stages {
		if s.step.Ordered {
			break
		}
		if c.steps++; s.step.Separator != nil {
			break
		}
	}
	if c.steps == 0 {
		c.size = 1
	}
	return c
}

// window is how many blocks may be under way.
func (c *crew) window() int { return 2 * c.size }

type worker struct {
	stages []*stage
	// input holds a block from the Run's reader, and section one that the worker reads.
	input, section []byte
}

// work is the outcome of one block.
type work struct {
	ticket int
	batch
	size       int
	lastEnding Ending
	tallies    []tally
}

// A tally is what one stage has counted and watched in a block.
type tally struct {
	seen, found int64
	watched     []Seen
}

// errHandBack ends the sharing of an input, whose rest the Run reads itself.
var errHandBack = errors.New("the workers hand the input back")

// A blockSource claims work, and returns it with its block. It returns no block
// if it has dealt with the work itself, and no work when there is no more.
type blockSource func(*worker, *order) (*work, []byte)

// share runs the crew on blocks from source until that hands the input back or
// the run stops.
func (r *Run) share(source blockSource) error {
	if r.crew.workers == nil {
		r.crew.workers = make([]*worker, r.crew.size)
	}
	turns := newOrder(r.crew.window(), r.commit)
	var running sync.WaitGroup
	for i := range r.crew.workers {
		running.Go(func() {
			// Made here, its scratch space shares no cache line with that of another core.
			if r.crew.workers[i] == nil {
				r.crew.workers[i] = r.newWorker()
			}
			worker := r.crew.workers[i]
			for w, block := source(worker, turns); w != nil; w, block = source(worker, turns) {
				switch {
				case block == nil:
				case r.attempt(worker, w, block):
					turns.submit(w)
				default:
					turns.inTurn(w, func() error { return r.takeBlock(block) })
				}
			}
		})
	}
	// When the run stops, a worker may be waiting for a pipe that stays silent.
	if <-turns.ended; turns.err != errHandBack {
		return turns.err
	}
	running.Wait()
	return nil
}

// newWorker returns a worker without stages, whose every attempt fails, if the steps cannot be built again.
func (r *Run) newWorker() *worker {
	steps, err := r.build()
	if err != nil {
		return new(worker)
	}
	stages := newStages(steps[:r.crew.steps], r.options, r.crew.steps == len(steps), nil)
	for _, s := range stages {
		s.isWorker = true
	}
	return &worker{stages: stages}
}

// attempt fills w with the outcome of block, if nothing unusual happens.
func (r *Run) attempt(worker *worker, w *work, block []byte) bool {
	const outputBudget = 4 << 20
	if worker.stages == nil {
		return false
	}
	first, last := worker.stages[0], worker.stages[len(worker.stages)-1]
	facts := vector.Survey(block, first.terminator)
	if !r.isClean(block, facts) {
		return false
	}
	if w.tallies == nil {
		w.tallies = make([]tally, len(worker.stages))
	}
	for i, s := range worker.stages {
		s.seen, s.stopped, s.out.batch = 0, nil, batch{text: s.out.text[:0]}
		s.setFound(0)
		watched := append(w.tallies[i].watched[:0], make([]Seen, len(s.watchers))...)
		for k := range s.watchers {
			s.watchers[k].seen = &watched[k]
		}
		w.tallies[i].watched = watched
	}
	last.out.text, last.out.capacity = w.text[:0], outputBudget/r.crew.window()+3*len(block)
	ok := first.lines(block, facts) == nil && first.flush() == nil
	w.batch, w.size, w.lastEnding = last.out.batch, len(block), first.lastEnding(block)
	for i, s := range worker.stages {
		w.tallies[i].seen, w.tallies[i].found = s.seen, s.found()
		ok = ok && s.stopped == nil
	}
	return ok
}

// commit passes the outcome of a block on, as if the Run's own stages had made it.
func (r *Run) commit(w *work) error {
	r.noteEnding(w.lastEnding)
	for i, t := range w.tallies {
		r.stages[i].seen += t.seen
		r.stages[i].setFound(r.stages[i].found() + t.found)
		for k, seen := range t.watched {
			r.stages[i].watchers[k].seen.add(seen)
		}
	}
	if w.any {
		_ = r.stages[r.crew.steps-1].out.next.push(w.batch) // flush reports it
	}
	return r.endBlock(w.size)
}

// shareReader lets the workers take turns at reading.
func (r *Run) shareReader() error {
	var reading sync.Mutex
	return r.share(func(worker *worker, turns *order) (*work, []byte) {
		reading.Lock()
		defer reading.Unlock()
		w := turns.claim()
		if w == nil {
			return nil, nil
		}
		switch block, err := r.reader.next(); {
		case err != nil:
			turns.inTurn(w, func() error { return errHandBack })
		case len(block) > memory.Huge: // one at a time, and not copied
			turns.inTurn(w, func() error { return r.takeBlock(block) })
		default:
			worker.input = append(worker.input[:0], block...)
			return w, worker.input
		}
		return w, nil
	})
}
