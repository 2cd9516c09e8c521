package inplace

import (
	"os"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

var replaceFile = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReplaceFileW")

// replace first moves the old file aside, so that it can come back if the new one cannot take its name.
func replace(temporary, target string) error {
	aside := temporary + temporarySuffix
	var names [3]*uint16
	for i, name := range []string{target, temporary, aside} {
		var err error
		if names[i], err = windows.UTF16PtrFromString(name); err != nil {
			return err
		}
	}
	err := swap{
		replace: func() error {
			done, _, err := replaceFile.Call(
				uintptr(unsafe.Pointer(names[0])),
				uintptr(unsafe.Pointer(names[1])),
				uintptr(unsafe.Pointer(names[2])), 0, 0, 0)
			if done != 0 {
				return nil
			}
			return err
		},
		rename:         func() error { return os.Rename(temporary, target) },
		haveSameRights: func() bool { return grantTheSame(temporary, target) },
		aside:          aside,
		isAside:        func() bool { return !exists(target) && exists(aside) },
		restore:        func() error { return os.Rename(aside, target) },
		sleep:          time.Sleep,
	}.run()
	if err == nil {
		_ = os.Remove(aside) // the edit is done, and a walk passes over that name
	}
	return err
}
