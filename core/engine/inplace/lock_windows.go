package inplace

import (
	"errors"
	"fmt"
	"hash/fnv"
	"io/fs"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"

	"strbox/core/engine/fileid"
)

// tryLock makes an event that is named after the place of the file, and returns nil unless that is new.
// An open file could not serve, since it would keep the file from being replaced.
func tryLock(path string) *Lock {
	prefix, base := filepath.Split(path)
	folder, err := fileid.OfFolder(prefix + ".")
	if err != nil {
		return new(Lock)
	}
	hash := fnv.New64a()
	_, _ = fmt.Fprint(hash, folder, strings.ToLower(base)) // a hash does not fail
	name := fmt.Sprintf(`Global\strbox-%x`, hash.Sum64())
	event, err := windows.CreateEvent(nil, 0, 0, windows.StringToUTF16Ptr(name))
	if event == 0 {
		return new(Lock)
	}
	lock := &Lock{release: func() { _ = windows.CloseHandle(event) }} // it holds nothing
	if err == windows.ERROR_ALREADY_EXISTS {
		lock.Release()
		return nil
	}
	return lock
}

// IsPassing reports whether an error in finding or opening a file may come from another edit,
// which swaps files in two steps.
func IsPassing(err error) bool {
	return errors.Is(err, fs.ErrNotExist) ||
		errors.Is(err, windows.ERROR_SHARING_VIOLATION) ||
		errors.Is(err, windows.ERROR_ACCESS_DENIED)
}
