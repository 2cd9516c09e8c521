package inplace

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"unsafe"

	"golang.org/x/sys/windows"
)

// makePrivateFolder is os.MkdirTemp for a folder that only the user can open. That would inherit the ACL of its parent.
func makePrivateFolder(parent, prefix string) (string, error) {
	user, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return "", err
	}
	// The list is protected from inheritance, and passes all rights of the user on to files and folders.
	rights, err := windows.SecurityDescriptorFromString("D:P(A;OICI;FA;;;" + user.User.Sid.String() + ")")
	if err != nil {
		return "", err
	}
	attributes := &windows.SecurityAttributes{SecurityDescriptor: rights}
	attributes.Length = uint32(unsafe.Sizeof(*attributes))
	for {
		path := filepath.Join(parent, fmt.Sprint(prefix, rand.Uint32()))
		name, err := windows.UTF16PtrFromString(path)
		if err == nil {
			err = windows.CreateDirectory(name, attributes)
		}
		if err == nil {
			return path, nil
		} else if err != windows.ERROR_ALREADY_EXISTS {
			return "", err
		}
	}
}
