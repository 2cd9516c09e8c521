//go:build linux || darwin

package inplace

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

// Linux keeps an ACL in one of these attributes. Without its ACL, a file may give more rights than it did.
const posixList, nfsList = "system.posix_acl_access", "system.nfs4_acl"

// notCopied has those, and the attributes that vouch for the old text.
var notCopied = []string{"", posixList, nfsList, "security.ima", "security.evm"}

// copyRights copies the mode, the ACL, and those flags and other extended attributes that the
// system lets us read and set.
func copyRights(to, from *os.File, old fs.FileInfo) error {
	source, target := int(from.Fd()), int(to.Fd())
	names, _ := sized(func(buffer []byte) (int, error) { return unix.Flistxattr(source, buffer) })
	for name := range strings.SplitSeq(string(names), "\x00") {
		if slices.Contains(notCopied, name) {
			continue
		}
		if value, err := attribute(source, name); err == nil {
			_ = unix.Fsetxattr(target, name, value, 0)
		}
	}
	copyFlags(to, from)
	// Before a POSIX ACL, the mode would give the group the rights of the mask. After one of NFSv4, it could undo that.
	err := copyAccessList(target, source, posixList)
	if err == nil {
		if err := copyMode(to, old); err != nil {
			return err
		}
		err = copyAccessList(target, source, nfsList)
	}
	if err != nil {
		return fmt.Errorf("its ACL cannot be kept: %w", err)
	}
	return checkSpecialBits(to, old)
}

// checkSpecialBits fails if the system has dropped one in silence,
// as it does with that of a group which the user is not in.
func checkSpecialBits(file *os.File, old fs.FileInfo) error {
	const special = fs.ModeSetuid | fs.ModeSetgid
	if old.Mode()&special == 0 {
		return nil
	}
	now, err := file.Stat()
	if err == nil && now.Mode()&special != old.Mode()&special {
		return errors.New("its mode cannot be kept: you may not give a file its set-user-ID or set-group-ID bit")
	}
	return err
}

// copyAccessList also takes away one that the new file has inherited from its folder.
func copyAccessList(target, source int, name string) error {
	wanted, err := attribute(source, name)
	if err != nil && !isAbsent(err) {
		return err
	}
	switch inherited, err := attribute(target, name); {
	case (err == nil || isAbsent(err)) && bytes.Equal(inherited, wanted):
		return nil
	case wanted == nil:
		return unix.Fremovexattr(target, name)
	}
	return unix.Fsetxattr(target, name, wanted, 0)
}

func isAbsent(err error) bool { return err == errNoAttribute || errors.Is(err, errors.ErrUnsupported) }

func attribute(file int, name string) ([]byte, error) {
	return sized(func(buffer []byte) (int, error) { return unix.Fgetxattr(file, name, buffer) })
}

// sized calls get once for the size of its answer, and once for the answer.
func sized(get func(buffer []byte) (int, error)) ([]byte, error) {
	size, err := get(nil)
	if err != nil || size == 0 {
		return nil, err
	}
	answer := make([]byte, size)
	if size, err = get(answer); err != nil {
		return nil, err
	}
	return answer[:size], nil
}
