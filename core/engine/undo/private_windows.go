package undo

import (
	"io/fs"
	"unsafe"

	"golang.org/x/sys/windows"
)

// makePrivateFolder makes one that only the user can open. os.Mkdir would let it inherit the ACL of its parent.
func makePrivateFolder(path string) error {
	user, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return err
	}
	// The list is protected from inheritance, and passes all rights of the user on to files and folders.
	rights, err := windows.SecurityDescriptorFromString("D:P(A;OICI;FA;;;" + user.User.Sid.String() + ")")
	if err != nil {
		return err
	}
	attributes := &windows.SecurityAttributes{SecurityDescriptor: rights}
	attributes.Length = uint32(unsafe.Sizeof(*attributes))
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	return windows.CreateDirectory(name, attributes)
}

// isPrivate reports whether only the user, the administrators and the system own a file or can write to it.
func isPrivate(path string, _ fs.FileInfo) bool {
	const wanted = windows.OWNER_SECURITY_INFORMATION | windows.DACL_SECURITY_INFORMATION
	const deleteChild = 0x40
	const writing = windows.FILE_WRITE_DATA | windows.FILE_APPEND_DATA | deleteChild | windows.DELETE |
		windows.WRITE_DAC | windows.WRITE_OWNER | windows.GENERIC_WRITE | windows.GENERIC_ALL
	user, userErr := windows.GetCurrentProcessToken().GetTokenUser()
	security, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, wanted)
	if userErr != nil || err != nil || security == nil {
		return false
	}
	isTrusted := func(who *windows.SID) bool {
		return who != nil && (who.Equals(user.User.Sid) ||
			who.IsWellKnown(windows.WinBuiltinAdministratorsSid) || who.IsWellKnown(windows.WinLocalSystemSid))
	}
	owner, _, _ := security.Owner() // both are nil after an error
	list, _, _ := security.DACL()
	if !isTrusted(owner) || list == nil {
		return false
	}
	for i := range uint32(list.AceCount) {
		var entry *windows.ACCESS_ALLOWED_ACE
		if windows.GetAce(list, i, &entry) != nil {
			return false
		}
		letsWrite := entry.Header.AceType != windows.ACCESS_DENIED_ACE_TYPE && entry.Mask&writing != 0
		if letsWrite && !isTrusted((*windows.SID)(unsafe.Pointer(&entry.SidStart))) {
			return false
		}
	}
	return true
}
