package memory

import (
	"os"
	"unsafe"

	"golang.org/x/sys/unix"
)

// useLargePages spares most page faults of a buffer. A refusal does no harm.
func useLargePages(buffer []byte) {
	toPage := -uintptr(unsafe.Pointer(&buffer[0])) % uintptr(os.Getpagesize())
	_ = unix.Madvise(buffer[toPage:], unix.MADV_HUGEPAGE)
}
