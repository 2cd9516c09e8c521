// Package inplace replaces the text of a file so that it is always wholly old or wholly new.
package inplace

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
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
	path      string
	info      fs.FileInfo
	temporary *os.File
}

// Begin starts the Replacement of the regular file at path, which is no symbolic link.
func Begin(path string, info fs.FileInfo) (*Replacement, error) {
	temporary, err := createTemporary(filepath.Dir(path))
	if err != nil {
		return nil, fmt.Errorf("no temporary file can be made beside it: %w", errors.Unwrap(err))
	}
	r := &Replacement{path: path, info: info, temporary: temporary}
	if err := keepOwner(temporary, info); err != nil {
		r.Abandon()
		return nil, err
	}
	return r, nil
}

func (r *Replacement) Write(text []byte) (int, error) { return r.temporary.Write(text) }

// CopyRights gives the new text the attributes and the mode of the old file.
// It comes after the last write, which would clear the set-user-ID bit.
func (r *Replacement) CopyRights(old *os.File) error { return copyRights(r.temporary, old, r.info) }

func copyRights(to, from *os.File, old fs.FileInfo) error {
	if err := copyAttributes(to, from); err != nil {
		return err
	}
	// Some file systems give all files one mode, and refuse to set even that.
	if err := to.Chmod(old.Mode()); err != nil {
		if now, statErr := to.Stat(); statErr != nil || now.Mode() != old.Mode() {
			return fmt.Errorf("its mode cannot be kept: %w", errors.Unwrap(err))
		}
	}
	return nil
}

// syncAndClose brings a file to the disk, if its file system can tell when it is there.
func syncAndClose(file *os.File) error {
	err := file.Sync()
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		err = nil
	}
	return cmp.Or(err, file.Close())
}

// Commit syncs the new text and puts it in the place of the old, which must be closed by now.
// Unless backup is "", the old text is kept under that name. After an error, nothing has changed.
func (r *Replacement) Commit(backup string) (err error) {
	defer func() {
		if err != nil {
			r.Abandon()
		}
	}()
	if err := syncAndClose(r.temporary); err != nil {
		return err
	}
	if err := r.checkUntouched(); err != nil {
		return err
	}
	return uninterrupted(func() error {
		if backup != "" {
			if err := keepAs(r.path, backup, r.info); err != nil {
				return err
			}
		}
		err := renameTemporary(r.temporary.Name(), r.path)
		if err != nil && backup != "" {
			_ = os.Remove(backup) // the file itself still has that text
		}
		if errors.Is(err, syscall.EBUSY) {
			return errMountPoint
		}
		return err
	})
}

var errMountPoint = errors.New("it is a mount point, so no new file can take its place; " +
	"edit a copy and write that back with cat copy >file, or mount its folder instead")

// Abandon removes the temporary file. After a fatal signal it never returns, so
// that a write which has failed on the file that the signal closed is not reported.
func (r *Replacement) Abandon() {
	alive.RLock()
	defer alive.RUnlock()
	_ = r.temporary.Close() // its text is not wanted
	removeTemporary(r.temporary.Name())
}

func (r *Replacement) checkUntouched() error {
	now, err := os.Lstat(r.path)
	if err == nil && !(os.SameFile(now, r.info) && now.Size() == r.info.Size() && now.ModTime().Equal(r.info.ModTime())) {
		return errors.New("another program changed the file meanwhile, and its text stays; try again")
	}
	return err
}

// OtherLinks returns the number of hard links that keep the old text of a file.
func OtherLinks(info fs.FileInfo) int { return linkCount(info) - 1 }

// SyncFolder makes the renames in a folder last. The files are whole either way, and not every system can.
func SyncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
}
