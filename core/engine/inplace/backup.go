package inplace

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"

	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// keepAs gives a file a second name, which must be new. Where the file system has no hard links, it copies the file.
func keepAs(path, backup string, info fs.FileInfo) error {
	err := os.Link(path, backup)
	if err != nil && !errors.Is(err, fs.ErrExist) {
		err = copyFile(path, backup, info)
	}
	switch {
	case errors.Is(err, fs.ErrExist):
		return fmt.Errorf("its backup %s exists already, and both stay; remove that, or choose another suffix",
			chars.QuoteName(backup))
	case err != nil:
		return fmt.Errorf("no backup can be made: %w", stdio.Cause(err))
	}
	return nil
}

// copyFile makes a new file with the text, the owner, the rights and the time of another.
func copyFile(from, to string, info fs.FileInfo) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	target, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	if err = keepOwner(target, info); err == nil {
		_, err = io.Copy(target, source)
	}
	if err == nil {
		err = copyRights(target, source, info)
	}
	if err = cmp.Or(err, syncAndClose(target)); err != nil {
		_ = os.Remove(to) // err is the one to report
		return err
	}
	_ = os.Chtimes(to, time.Time{}, info.ModTime()) // a backup with a later time is still a backup
	return nil
}
