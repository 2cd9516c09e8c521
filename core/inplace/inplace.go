// Package inplace replaces the text of a file so that it is always wholly old or wholly new.
package inplace

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Edit gives rewrite the file at path to read, and takes what it writes as the
// new text. A symbolic link is followed. After an error, or if the text is the
// same, the file has not been touched.
func Edit(path string, rewrite func(old *os.File, fresh io.Writer) error) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	// Opening a FIFO or a device could block or act, so the kind comes first.
	info, err := os.Lstat(path)
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("not a regular file, so it cannot be edited in place")
	case info.Mode()&0o200 == 0 || !mayWrite(path):
		return errors.New("the file is read-only; make it writable first")
	}
	old, err := os.Open(path)
	if err != nil {
		return err
	}
	defer old.Close()
	d := &draft{path: path, old: old, info: info}
	defer d.abandon()
	if err := rewrite(old, d); err != nil {
		return err
	}
	return d.commit()
}

// A draft takes the new text. As long as that equals the old, it only compares.
type draft struct {
	path string
	old  *os.File
	info fs.FileInfo
	// same is the size of the text that has been found equal.
	same    int64
	scratch []byte
	// temporary is nil until the texts differ.
	temporary *os.File
}

func (d *draft) Write(text []byte) (int, error) {
	rest := text
	for d.temporary == nil && len(rest) > 0 {
		part := rest[:min(len(rest), 256<<10)]
		d.scratch = slices.Grow(d.scratch[:0], len(part))[:len(part)]
		// A read that fails here fails again, and is reported, in diverge or in the caller.
		if n, _ := d.old.ReadAt(d.scratch, d.same); bytes.Equal(d.scratch[:n], part) {
			d.same, rest = d.same+int64(n), rest[n:]
		} else if err := d.diverge(); err != nil {
			return 0, err
		}
	}
	if len(rest) == 0 {
		return len(text), nil
	}
	n, err := d.temporary.Write(rest)
	return len(text) - len(rest) + n, err
}

// diverge starts the temporary file with the text so far.
func (d *draft) diverge() (err error) {
	if d.temporary, err = createTemporary(filepath.Dir(d.path)); err != nil {
		return fmt.Errorf("no temporary file can be made beside it: %w", errors.Unwrap(err))
	}
	if err := keepOwner(d.temporary, d.info); err != nil {
		return fmt.Errorf("its owner and group cannot be kept: %w", errors.Unwrap(err))
	}
	_, err = io.CopyN(d.temporary, io.NewSectionReader(d.old, 0, d.same), d.same)
	return err
}

func (d *draft) commit() error {
	if d.temporary == nil {
		if d.same == d.info.Size() {
			return nil
		}
		if err := d.diverge(); err != nil {
			return err
		}
	}
	// The mode comes last, since a write or a new owner clears the set-user-ID bit.
	copyAttributes(d.temporary, d.old)
	for _, step := range []func() error{
		func() error { return d.temporary.Chmod(d.info.Mode()) },
		d.temporary.Sync,
		d.temporary.Close,
		d.old.Close, // Windows cannot replace an open file
		d.checkUntouched,
		func() error { return renameTemporary(d.temporary.Name(), d.path) },
	} {
		if err := step(); err != nil {
			return err
		}
	}
	d.temporary = nil
	syncFolder(filepath.Dir(d.path))
	return nil
}

func (d *draft) checkUntouched() error {
	now, err := os.Lstat(d.path)
	if err == nil && !(os.SameFile(now, d.info) && now.Size() == d.info.Size() && now.ModTime().Equal(d.info.ModTime())) {
		return errors.New("another program changed the file meanwhile, and its text stays; try again")
	}
	return err
}

func (d *draft) abandon() {
	if d.temporary != nil {
		_ = d.temporary.Close() // its text is not wanted
		removeTemporary(d.temporary.Name())
	}
}

// syncFolder makes a rename last. The file is whole either way, and not every system can.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_, _ = folder.Sync(), folder.Close()
	}
}
