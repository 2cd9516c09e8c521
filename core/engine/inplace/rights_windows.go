package inplace

import (
	"fmt"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"unsafe"

	"golang.org/x/sys/windows"
)

// copyRights copies such attributes as hidden, and the owner if the user has the right to name one.
func copyRights(to, from *os.File, old fs.FileInfo) error {
	const kept = windows.FILE_ATTRIBUTE_HIDDEN | windows.FILE_ATTRIBUTE_SYSTEM |
		windows.FILE_ATTRIBUTE_NOT_CONTENT_INDEXED
	copyOwner(to, from)
	name, err := windows.UTF16PtrFromString(to.Name())
	if err == nil {
		err = windows.SetFileAttributes(name, attributesOf(old)&kept|windows.FILE_ATTRIBUTE_ARCHIVE)
	}
	if err != nil {
		return fmt.Errorf("its attributes cannot be kept: %w", err)
	}
	return copyMode(to, old)
}

func copyOwner(to, from *os.File) {
	const ofOwner = windows.OWNER_SECURITY_INFORMATION
	security, err := windows.GetSecurityInfo(windows.Handle(from.Fd()), windows.SE_FILE_OBJECT, ofOwner)
	if err != nil {
		return
	}
	owner, _, err := security.Owner()
	if err != nil {
		return
	}
	set := func() error {
		return windows.SetNamedSecurityInfo(to.Name(), windows.SE_FILE_OBJECT, ofOwner, owner, nil, nil, nil)
	}
	if set() != nil {
		_ = withPrivilege("SeRestorePrivilege", set) // without it, the user becomes the owner
	}
}

// withPrivilege enables one that the user holds, for one call. No other thread gets it, since it can override any ACL.
func withPrivilege(name string, call func() error) error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if err := windows.ImpersonateSelf(windows.SecurityImpersonation); err != nil {
		return err
	}
	defer windows.RevertToSelf()
	var token windows.Token
	thread := windows.CurrentThread()
	if err := windows.OpenThreadToken(thread, windows.TOKEN_ADJUST_PRIVILEGES, false, &token); err != nil {
		return err
	}
	defer token.Close()
	wanted := windows.Tokenprivileges{PrivilegeCount: 1}
	wanted.Privileges[0].Attributes = windows.SE_PRIVILEGE_ENABLED
	id := &wanted.Privileges[0].Luid
	if err := windows.LookupPrivilegeValue(nil, windows.StringToUTF16Ptr(name), id); err != nil {
		return err
	}
	if err := windows.AdjustTokenPrivileges(token, false, &wanted, 0, nil, nil); err != nil {
		return err
	}
	return call()
}

// grantTheSame reports whether two files have the same ACL, and under WSL the same owner and mode.
func grantTheSame(first, second string) bool {
	firstList, firstErr := accessList(first)
	secondList, secondErr := accessList(second)
	return firstErr == nil && secondErr == nil && firstList == secondList && linuxRights(first) == linuxRights(second)
}

// accessList returns the entries of an ACL as text. A file system that has no ACLs gives "".
func accessList(path string) (string, error) {
	security, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	switch {
	case err == errInvalidFunction, err == errNotSupported, err == errNotImplemented:
		return "", nil
	case err == nil && security == nil:
		return "", nil
	case err != nil:
		return "", err
	}
	// The flag AI only tells how the entries came about.
	flags, entries, _ := strings.Cut(security.String(), "(")
	return strings.ReplaceAll(flags, "AI", "") + entries, nil
}

// linuxRights returns the owner, the group and the mode that WSL has for a file, or zeros.
func linuxRights(path string) (rights [3]uint32) {
	const fileStatLxInformation = 70
	var info struct {
		_      [9]uint64
		_      uint32
		rights [3]uint32
		_      [2]uint32
	}
	file, err := os.Open(path)
	if err != nil {
		return rights
	}
	defer file.Close()
	buffer, size := (*byte)(unsafe.Pointer(&info)), uint32(unsafe.Sizeof(info))
	handle, status := windows.Handle(file.Fd()), new(windows.IO_STATUS_BLOCK)
	if windows.NtQueryInformationFile(handle, status, buffer, size, fileStatLxInformation) != nil {
		return rights
	}
	return info.rights
}
