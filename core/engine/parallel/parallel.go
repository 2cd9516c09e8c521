// Package parallel works on blocks or files side by side, and commits them in order.
// It knows nothing of what they hold.
package parallel

import (
	"sync"
	"sync/atomic"
)

// A Ticket is a place in the order, with room for the outcome of its work. The room is used again.
type Ticket[T any] struct {
	Number  int
	Outcome T

	amount, before int64
}

// An Order commits the work of several goroutines by the numbers of their
// tickets. A goroutine that is early leaves its work behind and goes on, and
// the one that fills the gap commits it, so that none waits in the usual case.
type Order[T any] struct {
	commit func(*T) error

	mutex   sync.Mutex
	changed sync.Cond
	// issued tickets exist, and those below next are committed.
	issued, next int
	// waiting has the finished work by number, modulo its length.
	waiting    []*Ticket[T]
	spare      []*Ticket[T]
	committing bool
	// sum is that of the amounts of the tickets below summed. unsummed has the later ones that have contributed.
	unsummed []*Ticket[T]
	summed   atomic.Int64
	sum      int64
	// err ends the order, which closes ended.
	err   error
	ended chan struct{}
}

// Run has workers call work, which claims tickets until there are none; window of them may be under way.
// It returns the first error of a commit or a turn as soon as there is one.
// wait then waits for the workers, of which one may be stuck in a read.
func Run[T any](
	workers, window int, commit func(*T) error, work func(worker int, order *Order[T]),
) (wait func(), err error) {
	o := &Order[T]{
		commit:   commit,
		waiting:  make([]*Ticket[T], window),
		unsummed: make([]*Ticket[T], window),
		ended:    make(chan struct{}),
	}
	o.changed.L = &o.mutex
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() { work(worker, o) })
	}
	<-o.ended
	return running.Wait, o.err
}

// await is called with the mutex held. It reports false if the order has ended.
func (o *Order[T]) await(isReady func() bool) bool {
	for o.err == nil && !isReady() {
		o.changed.Wait()
	}
	return o.err == nil
}

// Claim returns the next ticket, or nil if the order has ended. It waits while too much work is ahead of its turn.
func (o *Order[T]) Claim() *Ticket[T] {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	if !o.await(func() bool { return o.issued-o.next < len(o.waiting) }) {
		return nil
	}
	if len(o.spare) == 0 {
		o.spare = append(o.spare, new(Ticket[T]))
	}
	ticket := o.spare[len(o.spare)-1]
	o.spare = o.spare[:len(o.spare)-1]
	ticket.Number = o.issued
	o.issued++
	return ticket
}

// Contribute gives the amount of a ticket. Each must do so early, unless none does or it is to end the order.
func (o *Order[T]) Contribute(ticket *Ticket[T], amount int64) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	ticket.amount = amount
	o.unsummed[ticket.Number%len(o.unsummed)] = ticket
	for {
		slot := &o.unsummed[int(o.summed.Load())%len(o.unsummed)]
		if *slot == nil {
			break
		}
		(*slot).before, o.sum = o.sum, o.sum+(*slot).amount
		*slot = nil
		o.summed.Add(1)
	}
	o.changed.Broadcast()
}

// SumBefore waits for the amounts of all tickets before one that has contributed, and returns their sum.
func (o *Order[T]) SumBefore(ticket *Ticket[T]) int64 {
	// They are mostly a moment away, and to sleep and wake would take longer.
	const spins = 50_000
	isKnown := func() bool { return o.summed.Load() > int64(ticket.Number) }
	for range spins {
		if isKnown() {
			return ticket.before
		}
	}
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.await(isKnown)
	return ticket.before
}

// Submit hands in finished work. Any goroutine may do so.
func (o *Order[T]) Submit(ticket *Ticket[T]) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.waiting[ticket.Number%len(o.waiting)] = ticket
	o.commitWaiting()
}

// IsDue reports whether all work before a ticket is committed.
func (o *Order[T]) IsDue(ticket *Ticket[T]) bool {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.err == nil && o.next == ticket.Number
}

// AwaitTurn waits until a ticket IsDue. It reports false if the order ends first.
func (o *Order[T]) AwaitTurn(ticket *Ticket[T]) bool {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.await(func() bool { return o.next == ticket.Number })
}

// InTurn waits for the turn of a ticket, and runs action in place of its commit.
func (o *Order[T]) InTurn(ticket *Ticket[T], action func() error) {
	if o.AwaitTurn(ticket) {
		o.mutex.Lock()
		defer o.mutex.Unlock()
		o.takeTurn(ticket, func(*T) error { return action() })
		o.commitWaiting()
	}
}

func (o *Order[T]) commitWaiting() {
	for !o.committing && o.err == nil {
		slot := &o.waiting[o.next%len(o.waiting)]
		ticket := *slot
		if ticket == nil {
			return
		}
		*slot = nil
		o.takeTurn(ticket, o.commit)
	}
}

// takeTurn is called with the mutex held, and releases it while action runs.
func (o *Order[T]) takeTurn(ticket *Ticket[T], action func(*T) error) {
	o.committing = true
	o.mutex.Unlock()
	err := action(&ticket.Outcome)
	o.mutex.Lock()
	o.committing = false
	o.next++
	o.spare = append(o.spare, ticket)
	o.err = err
	if err != nil {
		close(o.ended)
	}
	o.changed.Broadcast()
}
