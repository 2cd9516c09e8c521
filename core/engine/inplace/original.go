package inplace

import (
	"errors"
	"io"
	"io/fs"
	"os"
)

var errChanged = errors.New("another program changed the file meanwhile, and its text stays; try again")

// An Original is a file as an edit has found it.
type Original struct {
	// Path is no symbolic link.
	Path string
	Info fs.FileInfo
	// byText says that the time of the file tells nothing, and that sum stands for its text.
	byText bool
	sum    Sum
}

// Observe comes before the edit reads a regular file, which has the given text.
//
// On a share, the time of a file can move while its text stays, as SMB's does after a write,
// and it can lag behind a change. There the text itself is compared.
func Observe(file *os.File, info fs.FileInfo, text io.Reader) (original Original, err error) {
	original = Original{Path: file.Name(), Info: info, byText: !isLocal(file, info)}
	if original.byText {
		original.sum, err = SumOf(text)
	}
	return original, err
}

// checkUntouched describes the file as it is now, or fails if its text may have changed.
func (o Original) checkUntouched() (fs.FileInfo, error) {
	now, err := os.Lstat(o.Path)
	switch {
	case err != nil:
		return nil, err
	case o.byText && now.Mode().Type() == o.Info.Mode().Type():
		return now, o.checkText()
	case !os.SameFile(now, o.Info) || now.Size() != o.Info.Size() || !now.ModTime().Equal(o.Info.ModTime()):
		return nil, errChanged
	}
	return now, nil
}

func (o Original) checkText() error {
	sum, err := copyText(io.Discard, o.Path)
	if err == nil && sum != o.sum {
		return errChanged
	}
	return err
}
