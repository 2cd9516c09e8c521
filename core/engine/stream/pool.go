package stream

import (
	"errors"
	"sync"

	"strbox/core/resource/memory"
)

// maxWorkers bounds the memory of a run. More would wait for the one output.
const maxWorkers = 16

// A pool is the workers that run the first stages of a large input side by side.
// They do the usual work only. A block with an error, a warning or too much
// output is done again, in its turn, by the runners of the Run itself, so what
// the user sees cannot depend on the number of workers.
type pool struct {
	size int
	// stages is how many stages the workers run.
	stages  int
	workers []*worker
	running sync.WaitGroup
}

func newPool(runners []*runner, threads int) *pool {
	p := &pool{size: min(threads, maxWorkers)}
	for i, r := range runners {
		// A block of lines may end within a row, which only the next block completes.
		if r.ordered || i > 0 && r.Table != nil && r.Table.CSV && !r.Table.Follows {
			break
		}
		p.stages++
		if r.separator != nil {
			break
		}
	}
	if p.stages == 0 {
		p.size = 1
	}
	return p
}

// window is how many blocks may be under way.
func (p *pool) window() int { return 2 * p.size }

type worker struct {
	runners []*runner
	// input holds a block from the Run's reader, or a section that the worker reads.
	input []byte
	// isFirst lets it borrow the buffer of the Run's reader for its sections.
	isFirst bool
}

// work is the outcome of one block.
type work struct {
	ticket int
	batch
	size       int
	lastEnding Ending
	counts     []stageCount
}

// A stageCount is what one stage has counted and watched in a block.
type stageCount struct {
	seen, matches int64
	watched       []Seen
}

// errHandBack ends the sharing of an input, whose rest the Run reads itself.
var errHandBack = errors.New("the workers hand the input back")

// A blockSource claims work, and returns it with its block. It returns no block
// if it has dealt with the work itself, and no work when there is no more.
type blockSource func(*worker, *sequencer) (*work, []byte)

// share runs the pool on blocks from source until that hands the input back or
// the run stops.
func (r *Run) share(source blockSource) error {
	if r.pool.workers == nil {
		r.pool.workers = make([]*worker, r.pool.size)
	}
	order := newSequencer(r.pool.window(), r.commit)
	for i := range r.pool.workers {
		r.pool.running.Go(func() {
			// Made here, its scratch space shares no cache line with that of another core.
			if r.pool.workers[i] == nil {
				r.pool.workers[i] = r.newWorker()
			}
			worker := r.pool.workers[i]
			worker.isFirst = i == 0
			for w, block := source(worker, order); w != nil; w, block = source(worker, order) {
				switch {
				case block == nil:
				case r.attempt(worker, w, block):
					order.submit(w)
				default:
					order.inTurn(w, func() error { return r.redo(block) })
				}
			}
		})
	}
	// When the run stops, a worker may be waiting for a pipe that stays silent.
	<-order.ended
	if order.err != errHandBack {
		return order.err
	}
	r.pool.running.Wait()
	return nil
}

// redo takes a block that a worker could not do.
func (r *Run) redo(block []byte) error {
	if r.runners[0].endsWithinRow(block) {
		return errHandBack
	}
	return r.takeBlock(block, cleanStart{})
}

// newWorker returns a worker without runners, whose every attempt fails, if the stages cannot be built again.
func (r *Run) newWorker() *worker {
	stages, err := r.build()
	if err != nil {
		return new(worker)
	}
	runners := newRunners(stages[:r.pool.stages], r.options, r.pool.stages == len(stages), nil)
	for _, runner := range runners {
		runner.isWorker = true
	}
	return &worker{runners: runners}
}

// attempt fills w with the outcome of block, if nothing unusual happens.
func (r *Run) attempt(worker *worker, w *work, block []byte) bool {
	const outputBudget = 4 << 20
	if worker.runners == nil {
		return false
	}
	for i, runner := range worker.runners {
		runner.position.input = r.runners[i].position.input
		if !runner.follow(r.runners[i]) {
			return false
		}
	}
	first, last := worker.runners[0], worker.runners[len(worker.runners)-1]
	facts, clean := r.survey(first, block, cleanStart{})
	if !clean {
		return false
	}
	if w.counts == nil {
		w.counts = make([]stageCount, len(worker.runners))
	}
	for i, runner := range worker.runners {
		runner.startBlock(&w.counts[i])
	}
	last.out.text = w.text[:0]
	last.out.capacity = outputBudget/r.pool.window() + 3*len(block)
	ok := first.takeSurveyed(block, facts) == nil && first.flush() == nil
	w.batch = last.out.batch
	w.size = len(block)
	w.lastEnding = first.lastEnding(block)
	for i, runner := range worker.runners {
		w.counts[i].seen = runner.seen
		w.counts[i].matches = runner.matches()
		ok = ok && runner.stopped == nil && (runner.Table == nil || len(runner.partial) == 0)
	}
	return ok
}

// startBlock makes a worker's runner count from nothing, and its watchers write to count.
func (r *runner) startBlock(count *stageCount) {
	r.seen = 0
	r.stopped = nil
	r.partial = r.partial[:0]
	r.out.batch = batch{text: r.out.text[:0]}
	r.setMatches(0)
	count.watched = append(count.watched[:0], make([]Seen, len(r.watchers))...)
	for i := range r.watchers {
		r.watchers[i].seen = &count.watched[i]
	}
}

// commit passes the outcome of a block on, as if the Run's own runners had made it.
func (r *Run) commit(w *work) error {
	r.noteEnding(w.lastEnding)
	r.endsAfterInnerCR = r.endsAfterInnerCR && w.size == 0
	for i, count := range w.counts {
		runner := r.runners[i]
		runner.seen += count.seen
		runner.setMatches(runner.matches() + count.matches)
		for k, seen := range count.watched {
			runner.watchers[k].seen.add(seen)
		}
	}
	if w.any {
		_ = r.runners[r.pool.stages-1].out.next.push(w.batch) // endBlock reports it
	}
	return r.endBlock(w.size)
}

// shareReader lets the workers take turns at reading.
func (r *Run) shareReader() error {
	var reading sync.Mutex
	return r.share(func(worker *worker, order *sequencer) (*work, []byte) {
		reading.Lock()
		defer reading.Unlock()
		w := order.claim()
		if w == nil {
			return nil, nil
		}
		switch block, err := r.reader.next(nil); {
		case err != nil:
			order.inTurn(w, func() error { return errHandBack })
		case len(block) > memory.Huge: // one at a time, and not copied
			order.inTurn(w, func() error { return r.takeBlock(block, cleanStart{}) })
		default:
			worker.input = r.reader.handOver(worker.input)
			return w, block
		}
		return w, nil
	})
}
