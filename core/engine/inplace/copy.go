package inplace

import (
	"cmp"
	"io"
	"math"
	"os"
)

// A Copy has the old text of a file that is about to be replaced.
type Copy struct {
	// Temporary is its path. Old and New stand for its text, and for that which replaces it.
	Temporary string
	Old, New  Sum
}

// CopyOld makes a Copy in the folder that prepare gives, and has place rename it once it is whole.
// No signal cuts those two short. Meanwhile the new text goes to the disk, which Commit would have to wait for.
func (r *Replacement) CopyOld(mustLast bool, prepare func() (string, error), place func(Copy) error) error {
	var folder string
	err := uninterrupted(func() (err error) {
		folder, err = prepare()
		return err
	})
	if err != nil {
		return err
	}
	temporary, err := createTemporary(folder)
	if err != nil {
		return err
	}
	var made Copy
	var sumErr error
	done := make(chan struct{})
	go func() {
		defer close(done)
		made.New, sumErr = SumOf(io.NewSectionReader(r.file, 0, math.MaxInt64))
		_ = r.sync() // Commit reports it
	}()
	made.Temporary = temporary.Name()
	made.Old, err = copyText(temporary, r.Path)
	if err == nil && mustLast {
		err = syncFile(temporary)
	}
	<-done
	if err = cmp.Or(err, temporary.Close(), sumErr); err == nil {
		err = uninterrupted(func() error { return place(made) })
	}
	if err != nil {
		removeTemporary(made.Temporary)
	}
	pending.Delete(made.Temporary)
	return err
}

func copyText(target io.Writer, path string) (Sum, error) {
	source, err := os.Open(path)
	if err != nil {
		return Sum{}, err
	}
	defer source.Close()
	return CopyWithSum(target, source)
}
