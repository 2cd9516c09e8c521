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

// An Outcome tells what Edit did.
type Outcome struct {
	Changed bool
	// OtherLinks is the number of hard links that keep the old text.
	OtherLinks int
}

// Edit gives rewrite the file at path to read, and takes what it writes as the
// new text. A symbolic link is followed. After an error, or if the text is the
// same, the file has not been touched.
func Edit(path string, rewrite func(old *os.File, fresh *Draft) error) (Outcome, error) {
	d, err := newDraft(path)
	if err != nil {
		return Outcome{}, err
	}
	defer d.old.Close()
	defer d.abandon()
	if err := rewrite(d.old, d); err != nil {
		return Outcome{}, err
	}
	if d.temporary == nil && d.same == d.info.Size() {
		return Outcome{}, nil
	}
	if err := d.commit(); err != nil {
		return Outcome{}, err
	}
	return Outcome{Changed: true, OtherLinks: linkCount(d.info) - 1}, nil
}

func newDraft(path string) (*Draft, error) {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return nil, err
	}
	// Opening a FIFO or a device could block or act, so the kind comes first.
	info, err := os.Lstat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errors.New("not a regular file, so it cannot be edited in place")
	case info.Mode()&0o200 == 0 || !mayWrite(path):
		return nil, errors.New("the file is read-only; make it writable first")
	}
	old, err := os.Open(path)
	return &Draft{path: path, old: old, info: info}, err
}

// IsBinary reports whether a file has a NUL near its start, which text does not.
func IsBinary(file io.ReaderAt) bool {
	head := make([]byte, 8<<10)
	n, _ := file.ReadAt(head, 0) // whoever reads the file next will report it
	return bytes.IndexByte(head[:n], 0) >= 0
}

// A Draft takes the new text. As long as that equals the old, it only compares.
type Draft struct {
	path string
	old  *os.File
	info fs.FileInfo
	// same is the size of the text that has been found equal.
	same    int64
	scratch []byte
	// temporary is nil until the texts differ.
	temporary *os.File
	forbidden error
}

// Forbid makes any change of the text fail with reason.
func (d *Draft) Forbid(reason error) { d.forbidden = reason }

func (d *Draft) Write(text []byte) (int, error) {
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
func (d *Draft) diverge() (err error) {
	if d.forbidden != nil {
		return d.forbidden
	}
	if d.temporary, err = createTemporary(filepath.Dir(d.path)); err != nil {
		return fmt.Errorf("no temporary file can be made beside it: %w", errors.Unwrap(err))
	}
	if err := keepOwner(d.temporary, d.info); err != nil {
		return fmt.Errorf("its owner and group cannot be kept: %w", errors.Unwrap(err))
	}
	_, err = io.CopyN(d.temporary, io.NewSectionReader(d.old, 0, d.same), d.same)
	return err
}

func (d *Draft) commit() error {
	if d.temporary == nil {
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

func (d *Draft) checkUntouched() error {
	now, err := os.Lstat(d.path)
	if err == nil && !(os.SameFile(now, d.info) && now.Size() == d.info.Size() && now.ModTime().Equal(d.info.ModTime())) {
		return errors.New("another program changed the file meanwhile, and its text stays; try again")
	}
	return err
}

func (d *Draft) abandon() {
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
