package inplace

import (
	"fmt"
	"os"
	"syscall"
	"unsafe"

	"golang.org/x/sys/windows"

	"strbox/core/text/chars"
)

var replaceFile = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReplaceFileW")

// replace lets the new file inherit the ACL, the streams and the time of creation of the old, which a rename would lose.
// The old one is first moved aside, so that it can come back if the new one cannot take its name.
func replace(temporary, target string) error {
	aside := temporary + temporarySuffix
	var names [3]*uint16
	for i, name := range []string{target, temporary, aside} {
		var err error
		if names[i], err = windows.UTF16PtrFromString(name); err != nil {
			return err
		}
	}
	done, _, err := replaceFile.Call(uintptr(unsafe.Pointer(names[0])), uintptr(unsafe.Pointer(names[1])), uintptr(unsafe.Pointer(names[2])), 0, 0, 0)
	if done != 0 {
		_ = os.Remove(aside) // the edit is done, and a walk passes over that name
		return nil
	}
	if _, lacking := os.Lstat(target); lacking != nil && os.Rename(aside, target) != nil {
		return fmt.Errorf("%w; its old text is now in %s", err, chars.QuoteName(aside))
	}
	return err
}

// copyAttributes copies such ones as hidden, and the owner if the user has the right to name one.
func copyAttributes(to, from *os.File) error {
	const kept = windows.FILE_ATTRIBUTE_HIDDEN | windows.FILE_ATTRIBUTE_SYSTEM | windows.FILE_ATTRIBUTE_NOT_CONTENT_INDEXED
	if security, err := windows.GetSecurityInfo(windows.Handle(from.Fd()), windows.SE_FILE_OBJECT, windows.OWNER_SECURITY_INFORMATION); err == nil {
		if owner, _, err := security.Owner(); err == nil {
			_ = windows.SetNamedSecurityInfo(to.Name(), windows.SE_FILE_OBJECT, windows.OWNER_SECURITY_INFORMATION, owner, nil, nil, nil)
		}
	}
	info, err := from.Stat()
	if err != nil {
		return err
	}
	name, err := windows.UTF16PtrFromString(to.Name())
	if err == nil {
		err = windows.SetFileAttributes(name, info.Sys().(*syscall.Win32FileAttributeData).FileAttributes&kept|windows.FILE_ATTRIBUTE_ARCHIVE)
	}
	if err != nil {
		return fmt.Errorf("its attributes cannot be kept: %w", err)
	}
	return nil
}
