package stream

import "sync"

// An order commits the work of several goroutines in the order of their
// tickets. A goroutine that is early leaves its work behind and goes on, and
// the one that fills the gap commits it, so that none waits in the usual case.
type order struct {
	commit func(*work) error

	mutex   sync.Mutex
	changed sync.Cond
	// issued tickets exist, and those below next are committed.
	issued, next int
	// waiting has the finished work by ticket, modulo its length.
	waiting    []*work
	committing bool
	spare      []*work
	// err ends the order, which closes ended.
	err   error
	ended chan struct{}
}

func newOrder(window int, commit func(*work) error) *order {
	o := &order{commit: commit, waiting: make([]*work, window), ended: make(chan struct{})}
	o.changed.L = &o.mutex
	return o
}

// claim returns empty work with the next ticket, or nil if the order has ended.
// It waits while too much work is ahead of its turn.
func (o *order) claim() *work {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	for o.err == nil && o.issued-o.next == len(o.waiting) {
		o.changed.Wait()
	}
	if o.err != nil {
		return nil
	}
	if len(o.spare) == 0 {
		o.spare = append(o.spare, new(work))
	}
	w := o.spare[len(o.spare)-1]
	o.spare = o.spare[:len(o.spare)-1]
	w.ticket = o.issued
	o.issued++
	return w
}

// submit hands in finished work.
func (o *order) submit(w *work) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.waiting[w.ticket%len(o.waiting)] = w
	o.commitWaiting()
}

// inTurn waits for the turn of w, and runs action in place of its commit.
func (o *order) inTurn(w *work, action func() error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	for o.err == nil && o.next != w.ticket {
		o.changed.Wait()
	}
	if o.err == nil {
		o.takeTurn(w, func(*work) error { return action() })
		o.commitWaiting()
	}
}

func (o *order) commitWaiting() {
	for !o.committing && o.err == nil {
		slot := &o.waiting[o.next%len(o.waiting)]
		w := *slot
		if w == nil {
			return
		}
		*slot = nil
		o.takeTurn(w, o.commit)
	}
}

// takeTurn is called with the mutex held, and releases it while action runs.
func (o *order) takeTurn(w *work, action func(*work) error) {
	o.committing = true
	o.mutex.Unlock()
	err := action(w)
	o.mutex.Lock()
	o.committing, o.next, o.spare = false, o.next+1, append(o.spare, w)
	if o.err = err; err != nil {
		close(o.ended)
	}
	o.changed.Broadcast()
}
