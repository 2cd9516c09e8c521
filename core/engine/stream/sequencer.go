package stream

import "sync"

// A sequencer commits the work of several goroutines in the order of their
// tickets. A goroutine that is early leaves its work behind and goes on, and
// the one that fills the gap commits it, so that none waits in the usual case.
type sequencer struct {
	commit func(*work) error

	mutex   sync.Mutex
	changed sync.Cond
	// issued tickets exist, and those below next are committed.
	issued, next int
	// waiting has the finished work by ticket, modulo its length.
	waiting    []*work
	committing bool
	spare      []*work
	// err ends the sequence, which closes ended.
	err   error
	ended chan struct{}
}

func newSequencer(window int, commit func(*work) error) *sequencer {
	s := &sequencer{commit: commit, waiting: make([]*work, window), ended: make(chan struct{})}
	s.changed.L = &s.mutex
	return s
}

// claim returns empty work with the next ticket, or nil if the sequence has ended.
// It waits while too much work is ahead of its turn.
func (s *sequencer) claim() *work {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for s.err == nil && s.issued-s.next == len(s.waiting) {
		s.changed.Wait()
	}
	if s.err != nil {
		return nil
	}
	if len(s.spare) == 0 {
		s.spare = append(s.spare, new(work))
	}
	w := s.spare[len(s.spare)-1]
	s.spare = s.spare[:len(s.spare)-1]
	w.ticket = s.issued
	s.issued++
	return w
}

// submit hands in finished work.
func (s *sequencer) submit(w *work) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.waiting[w.ticket%len(s.waiting)] = w
	s.commitWaiting()
}

// inTurn waits for the turn of w, and runs action in place of its commit.
func (s *sequencer) inTurn(w *work, action func() error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for s.err == nil && s.next != w.ticket {
		s.changed.Wait()
	}
	if s.err == nil {
		s.takeTurn(w, func(*work) error { return action() })
		s.commitWaiting()
	}
}

func (s *sequencer) commitWaiting() {
	for !s.committing && s.err == nil {
		slot := &s.waiting[s.next%len(s.waiting)]
		w := *slot
		if w == nil {
			return
		}
		*slot = nil
		s.takeTurn(w, s.commit)
	}
}

// takeTurn is called with the mutex held, and releases it while action runs.
func (s *sequencer) takeTurn(w *work, action func(*work) error) {
	s.committing = true
	s.mutex.Unlock()
	err := action(w)
	s.mutex.Lock()
	s.committing = false
	s.next++
	s.spare = append(s.spare, w)
	s.err = err
	if err != nil {
		close(s.ended)
	}
	s.changed.Broadcast()
}
