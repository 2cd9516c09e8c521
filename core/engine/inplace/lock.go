package inplace

import (
	"errors"
	"math/rand/v2"
	"time"
)

// ErrBusy means that another edit has a file, or has changed it since it was opened.
// This one must wait, and start anew.
var ErrBusy = errors.New("another edit has the file")

// A Lock lets the edits of one file take turns, in any number of processes. It leaves nothing behind, and no other
// program's lock can be taken for one. The zero value guards nothing, and stands in where locks do not work.
type Lock struct{ release func() }

// AwaitLock waits until no other edit has a file. It asks again and again, since each edit puts a new file
// at the path. The pauses grow, so that thousands can wait without keeping the one from its work.
func AwaitLock(path string) *Lock {
	const shortest, longest = time.Millisecond, time.Second
	for started := time.Now(); ; time.Sleep(rand.N(min(shortest+time.Since(started)/2, longest))) {
		if lock := tryLock(path); lock != nil {
			return lock
		}
	}
}

// Release may be called more than once.
func (l *Lock) Release() {
	if l.release != nil {
		l.release()
		l.release = nil
	}
}
