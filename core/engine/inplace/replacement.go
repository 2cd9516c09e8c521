// Package inplace replaces the text of a file so that it is always wholly old or wholly new.
package inplace

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"
	"time"

	"strbox/core/text/chars"
)

// CheckWritable returns an error unless the user may change a file.
func CheckWritable(path string, info fs.FileInfo) error {
	if info.Mode()&0o200 == 0 || !mayWrite(path) {
		return errors.New("the file is read-only; make it writable first")
	}
	return nil
}

// A Replacement is the new text of a file, in a temporary file beside it. It ends with Commit or Abandon.
type Replacement struct {
	renaming
	// rights describes the old file as its rights were copied.
	rights fs.FileInfo
	file   *os.File
	// sync brings the new text to the disk, once. A second try could hide the failure of the first.
	sync func() error
}

// Begin starts the Replacement of a file.
// The caller has had the turn at that file since before it opened it, and keeps that until the end.
func Begin(original Original) (_ *Replacement, err error) {
	r := &Replacement{renaming: renaming{Original: original, replace: replace, sleep: time.Sleep}}
	if r.file, err = createTemporary(filepath.Dir(r.Path)); err != nil {
		return nil, fmt.Errorf("no temporary file can be made beside it: %w", errors.Unwrap(err))
	}
	r.temporary = r.file.Name()
	r.sync = sync.OnceValue(func() error { return syncFile(r.file) })
	if err := keepOwner(r.file, r.Info); err != nil {
		r.Abandon()
		return nil, err
	}
	return r, nil
}

func (r *Replacement) Write(text []byte) (int, error) { return r.file.Write(text) }

// CopyRights gives the new text the owner, the attributes and the mode that the old file has now.
// It comes after the last write, which would clear the set-user-ID bit.
func (r *Replacement) CopyRights(old *os.File) (err error) {
	if r.rights, err = old.Stat(); err != nil {
		return err
	}
	if !haveSameRights(r.rights, r.Info) {
		if err := cmp.Or(CheckWritable(r.Path, r.rights), keepOwner(r.file, r.rights)); err != nil {
			return err
		}
	}
	return copyRights(r.file, old, r.rights)
}

// copyRightsAgain is for rights that have changed while the new text was synced.
func (r *Replacement) copyRightsAgain() error {
	old, err := os.Open(r.Path)
	if err != nil {
		return err
	}
	defer old.Close()
	return r.CopyRights(old)
}

func copyMode(to *os.File, old fs.FileInfo) error {
	// Some file systems give all files one mode, and refuse to set even that.
	if err := to.Chmod(old.Mode()); err != nil {
		if now, statErr := to.Stat(); statErr != nil || now.Mode() != old.Mode() {
			return fmt.Errorf("its mode cannot be kept: %w", errors.Unwrap(err))
		}
	}
	return nil
}

// syncFile brings a file to the disk, if its file system can tell when it is there.
func syncFile(file *os.File) error {
	err := file.Sync()
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

func syncAndClose(file *os.File) error { return cmp.Or(syncFile(file), file.Close()) }

// Commit syncs the new text and puts it in the place of the old, which must be closed by now.
// Unless backup is "", the old text is kept under that name.
// After an error other than ErrDisplaced, nothing has changed.
func (r *Replacement) Commit(backup string) (err error) {
	defer func() {
		if err != nil && !errors.Is(err, ErrDisplaced) {
			r.Abandon()
		}
	}()
	if err := r.sync(); err != nil {
		return err
	}
	now, err := r.checkUntouched()
	if err == nil && !haveSameRights(now, r.rights) {
		err = r.copyRightsAgain()
	}
	if err = cmp.Or(err, r.file.Close()); err != nil {
		return err
	}
	return uninterrupted(func() error { return r.takePlace(backup) })
}

func (r *Replacement) takePlace(backup string) error {
	if backup != "" {
		if err := keepAs(r.Path, backup, r.rights); err != nil {
			return err
		}
	}
	err := r.run()
	isDisplaced := errors.Is(err, ErrDisplaced)
	switch {
	case err == nil || isDisplaced:
		pending.Delete(r.temporary)
	case backup != "":
		_ = os.Remove(backup) // the file itself is still there
	}
	switch {
	case isDisplaced && backup != "":
		return fmt.Errorf("%w; its old text is in %s", err, chars.QuoteName(backup))
	case !isDisplaced && errors.Is(err, syscall.EBUSY):
		return errMountPoint
	}
	return err
}

var errMountPoint = errors.New("it is a mount point, so no new file can take its place; " +
	"edit a copy and write that back with cat copy >file, or mount its folder instead")

// Abandon removes the temporary file. After a fatal signal it never returns, so
// that a write which has failed on the file that the signal closed is not reported.
func (r *Replacement) Abandon() {
	alive.RLock()
	defer alive.RUnlock()
	_ = r.file.Close() // its text is not wanted
	removeTemporary(r.temporary)
}

// SyncFolder makes the renames in a folder last. The files are whole either way, and not every system can.
func SyncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
}
