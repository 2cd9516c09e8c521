//go:build linux || darwin

package inplace

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

// accessLists are the attributes in which Linux keeps an ACL. Without its ACL, a file may give more rights than it did.
var accessLists = []string{"system.posix_acl_access", "system.nfs4_acl"}

// copyAttributes copies the ACL, and those other extended attributes that the system lets us read and set.
func copyAttributes(to, from *os.File) error {
	source, target := int(from.Fd()), int(to.Fd())
	names, _ := sized(func(buffer []byte) (int, error) { return unix.Flistxattr(source, buffer) })
	for name := range strings.SplitSeq(string(names), "\x00") {
		if name == "" || slices.Contains(accessLists, name) {
			continue
		}
		if value, err := attribute(source, name); err == nil {
			_ = unix.Fsetxattr(target, name, value, 0)
		}
	}
	for _, name := range accessLists {
		if err := copyAccessList(target, source, name); err != nil {
			return fmt.Errorf("its ACL cannot be kept: %w", err)
		}
	}
	return nil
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
