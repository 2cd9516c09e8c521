package inplace

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"time"

	"strbox/core/engine/fileid"
	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// ErrDisplaced is in the error of a Commit after which the file may not have its old text. No copy of that must go.
var ErrDisplaced = errors.New("the file is gone after a failed rename")

// A renaming puts a temporary file in the place of an Original. The calls are fields, so that tests can make them fail.
//
// A failed rename may have changed things. If the target is open anywhere, Linux deletes it on SMB, and the name
// stays taken until that is closed. NFS can report a failure when only the answer was lost.
type renaming struct {
	Original
	temporary string
	replace   func(temporary, target string) error
	sleep     func(time.Duration)
}

// run fails with ErrDisplaced unless the file is seen to be there, and the temporary one must then stay.
func (r renaming) run() error {
	err := r.replace(r.temporary, r.Path)
	switch {
	case err == nil:
		return nil
	case r.isGone():
		return r.putBack(err)
	case !exists(r.temporary) && r.hasChanged():
		return nil
	}
	return err
}

func (r renaming) hasChanged() bool {
	_, err := r.checkUntouched()
	return err == errChanged
}

// isGone also holds for a file that SMB has marked to be deleted. That can still be read, but not opened anew.
func (r renaming) isGone() bool {
	now, err := os.Lstat(r.Path)
	if err != nil || fileid.OtherLinks(now) < min(fileid.OtherLinks(r.Info), 0) {
		return true
	}
	file, err := os.OpenFile(r.Path, os.O_WRONLY, 0)
	if err == nil {
		_ = file.Close() // nothing was written
	}
	return errors.Is(err, fs.ErrNotExist)
}

// putBack gives the name to the new text as soon as it is free. Windows has tried its own way back already.
func (r renaming) putBack(cause error) error {
	if runtime.GOOS != "windows" {
		for pause := range shortPauses {
			if r.replace(r.temporary, r.Path) == nil {
				return nil
			}
			r.sleep(pause)
			if !r.isGone() {
				break // what is there now must stay
			}
		}
	}
	err := fmt.Errorf("%w (%w), which happens on SMB if a program has it open", ErrDisplaced, stdio.Cause(cause))
	if !exists(r.temporary) {
		return err
	}
	return fmt.Errorf("%w; its new text is in %s, so close that program and give this file its name",
		err, chars.QuoteName(r.temporary))
}

// shortPauses add up to two seconds, for which a virus scanner or an indexer may have a file open.
func shortPauses(yield func(time.Duration) bool) {
	const patience = 2 * time.Second
	for waited, pause := time.Duration(0), time.Millisecond; waited < patience && yield(pause); {
		waited, pause = waited+pause, min(2*pause, patience/16)
	}
}

// exists holds unless a file is known to be missing.
func exists(path string) bool {
	_, err := os.Lstat(path)
	return !errors.Is(err, fs.ErrNotExist)
}
