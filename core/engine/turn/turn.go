// Package turn lets the edits of one file take turns, in any number of processes on one machine.
//
// A lock is on the file's name in its folder, and never holds the file open: if the target of a rename is open,
// SMB deletes it, and NFS and FUSE let its name go missing for a moment.
package turn

import (
	"hash/fnv"
	"math/rand/v2"
	"time"
)

// A Lock leaves nothing behind, and no other program's lock can be taken for one.
// The zero value guards nothing, and stands in where locks do not work.
type Lock struct{ release func() }

// Await waits until no other edit has a file, and calls onLongWait once if that takes some seconds.
// The pauses grow, so that thousands can wait without keeping the one from its work.
func Await(path string, onLongWait func(path string)) *Lock {
	const shortest, longest, longWait = time.Millisecond, time.Second, 3 * time.Second
	started, hasTold := time.Now(), false
	for {
		if lock := Try(path); lock != nil {
			return lock
		}
		waited := time.Since(started)
		if waited >= longWait && !hasTold {
			onLongWait(path)
			hasTold = true
		}
		time.Sleep(rand.N(min(shortest+waited/2, longest)))
	}
}

// Release may be called more than once, and on nil.
func (l *Lock) Release() {
	if l != nil && l.release != nil {
		l.release()
		l.release = nil
	}
}

// hashOf is the same in every process.
func hashOf(text string) uint64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(text)) // a hash does not fail
	return hash.Sum64()
}
