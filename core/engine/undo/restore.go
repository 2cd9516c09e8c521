package undo

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"

	"strbox/core/engine/inplace"
	"strbox/core/engine/stdio"
	"strbox/core/engine/turn"
	"strbox/core/text/diff"
)

var (
	errGone        = errors.New("it is gone, or is no regular file any more")
	errChanged     = errors.New("it has changed since that edit")
	errCopyGone    = errors.New("its copy has been removed")
	errCopyDamaged = errors.New("its copy is not the text that was kept")
)

// A pair is a file that has what an edit left, and the whole copy of its old text. Both are open.
type pair struct {
	inplace.Original
	file, old *os.File
}

func (p *pair) close() { _, _ = p.file.Close(), p.old.Close() } // they were only read, and may be nil or closed

func whole(file *os.File) io.Reader { return io.NewSectionReader(file, 0, math.MaxInt64) }

// openPair returns nil without an error if there is nothing to do for a file: it has its old text,
// or its copy was removed when it got that back, or when its edit failed.
func (e *edit) openPair(file entry) (found *pair, err error) {
	p := new(pair)
	defer func() {
		if found == nil {
			p.close()
		}
	}()
	now, fileErr := p.openFile(file.path)
	if fileErr == nil && now == file.old {
		return nil, nil
	}
	isAsEdited := fileErr == nil && now == file.edited
	p.old, err = e.folder.open(file.copyPath, os.O_RDONLY)
	switch isMissing := errors.Is(err, fs.ErrNotExist); {
	case isMissing && isAsEdited:
		return nil, errCopyGone
	case isMissing:
		return nil, nil
	case err != nil:
		return nil, fmt.Errorf("its copy cannot be used: %w", stdio.Cause(err))
	case fileErr != nil:
		return nil, fileErr
	case !isAsEdited:
		return nil, errChanged
	}
	if kept, err := inplace.SumOf(whole(p.old)); err != nil || kept != file.old {
		return nil, errCopyDamaged
	}
	return p, nil
}

// openFile returns the sum of the file's text.
func (p *pair) openFile(path string) (none inplace.Sum, err error) {
	// Opening a FIFO or a device could block or act, so the kind comes first.
	info, err := os.Lstat(path)
	if errors.Is(err, fs.ErrNotExist) || err == nil && !stdio.IsRegular(info) {
		return none, errGone
	}
	if p.file, err = os.Open(path); err == nil {
		info, err = p.file.Stat()
	}
	if err == nil {
		p.Original, err = inplace.Observe(p.file, info, whole(p.file))
	}
	if err != nil {
		return none, err
	}
	return inplace.SumOf(whole(p.file))
}

func (e *edit) canPutBack(file entry) bool {
	if e.lock != nil { // as in an edit, a file is open only in its turn
		defer turn.Await(file.path, func(string) {}).Release()
	}
	p, _ := e.openPair(file) // the undo that has tried it has told of the error
	if p != nil {
		p.close()
	}
	return p != nil
}

// putBack replaces a file as an edit does.
func (u *Undo) putBack(e *edit, file entry) error {
	defer turn.Await(file.path, u.Console.TellOfWaiting).Release()
	p, err := e.openPair(file)
	if p == nil {
		return err
	}
	defer p.close()
	if err := inplace.CheckWritable(p.Path, p.Info); err != nil {
		return err
	}
	r, err := inplace.Begin(p.Original)
	if err != nil {
		return err
	}
	written, err := inplace.CopyWithSum(r, whole(p.old))
	if err == nil && written != file.old {
		err = errCopyDamaged
	}
	if err == nil {
		err = r.CopyRights(p.file)
	}
	if err != nil {
		r.Abandon()
		return err
	}
	p.close()
	return r.Commit("")
}

// show writes the diff of what putBack would do.
func (u *Undo) show(e *edit, file entry) error {
	p, err := e.openPair(file)
	if p == nil {
		return err
	}
	defer p.close()
	if max(file.old.Size, file.edited.Size) > diff.LargestText {
		return errors.New("a diff is made only of texts up to 32 MiB")
	}
	now, err := io.ReadAll(p.file)
	if err != nil {
		return err
	}
	old, err := io.ReadAll(p.old)
	if err != nil {
		return err
	}
	if !diff.Fits(now, old) {
		return errors.New("its diff needs more than the memory of this process allows")
	}
	changes := diff.Append(nil, filepath.ToSlash(u.shown(file.path)), now, old, u.Colour)
	if _, err := u.Console.Out.Write(changes); err != nil {
		return stdio.Unwritable(err)
	}
	return nil
}
