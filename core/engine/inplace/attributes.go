//go:build linux || darwin

package inplace

import (
	"os"
	"strings"

	"golang.org/x/sys/unix"
)

// copyAttributes copies the extended attributes that the system lets us read and set.
func copyAttributes(to, from *os.File) {
	source, target := int(from.Fd()), int(to.Fd())
	// A new file may have inherited an access list that the old one lacks.
	_ = unix.Fremovexattr(target, "system.posix_acl_access")
	names, _ := sized(func(buffer []byte) (int, error) { return unix.Flistxattr(source, buffer) })
	for name := range strings.SplitSeq(string(names), "\x00") {
		if value, ok := sized(func(buffer []byte) (int, error) { return unix.Fgetxattr(source, name, buffer) }); ok {
			_ = unix.Fsetxattr(target, name, value, 0)
		}
	}
}

// sized calls get once for the size of its answer, and once for the answer.
func sized(get func(buffer []byte) (int, error)) (answer []byte, ok bool) {
	size, err := get(nil)
	if err != nil || size == 0 {
		return nil, err == nil
	}
	answer = make([]byte, size)
	if size, err = get(answer); err != nil {
		return nil, false
	}
	return answer[:size], true
}
