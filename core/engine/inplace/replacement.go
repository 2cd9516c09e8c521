// Package inplace replaces the text of a file so that it is always wholly old or wholly new.
package inplace

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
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
		return nil, fmt.Errorf("its owner and group cannot be kept: %w", errors.Unwrap(err))
	}
	return r, nil
}

func (r *Replacement) Write(text []byte) (int, error) { return r.temporary.Write(text) }

// CopyRights gives the new text the attributes and the mode of the old file.
// It comes after the last write, which would clear the set-user-ID bit.
func (r *Replacement) CopyRights(old *os.File) error {
	copyAttributes(r.temporary, old)
	return r.temporary.Chmod(r.info.Mode())
}

// Commit syncs the new text and puts it in the place of the old, which must be closed by now.
// Unless backup is "", the old text is kept under that name. After an error, nothing has changed.
func (r *Replacement) Commit(backup string) (err error) {
	defer func() {
		if err != nil {
			r.Abandon()
		}
	}()
	if err := cmp.Or(r.temporary.Sync(), r.temporary.Close()); err != nil {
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
		return err
	})
}

// Abandon removes the temporary file.
func (r *Replacement) Abandon() {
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

// keepAs gives a file a second name, which must be new. Where the file system has no hard links, it copies the file.
func keepAs(path, backup string, info fs.FileInfo) error {
	err := os.Link(path, backup)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		err = copyFile(path, backup, info)
	}
	switch {
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("its backup %s exists already, and both stay; remove that, or choose another suffix", backup)
	case err != nil:
		return fmt.Errorf("no backup can be made: %w", err)
	}
	return nil
}

func copyFile(from, to string, info fs.FileInfo) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	target, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, info.Mode().Perm())
	if err != nil {
		return err
	}
	_, err = io.Copy(target, source)
	if err = cmp.Or(err, target.Sync(), target.Close()); err != nil {
		_ = os.Remove(to) // err is the one to report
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
