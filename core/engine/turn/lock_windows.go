package turn

import (
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/sys/windows"

	"strbox/core/engine/fileid"
)

// Try returns nil if another edit has a file. It makes an event that is named after the file's place,
// which must be new.
func Try(path string) *Lock {
	prefix, base := filepath.Split(path)
	folder, err := fileid.OfFolder(prefix + ".")
	if err != nil {
		return new(Lock)
	}
	name := fmt.Sprintf(`Global\strbox-%x`, hashOf(fmt.Sprint(folder, strings.ToLower(base))))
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
