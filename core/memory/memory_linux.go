package memory

import (
	"math"
	"os"
	"unsafe"

	"golang.org/x/sys/unix"
)

// Total returns the size of the machine's memory.
func Total() int {
	var info unix.Sysinfo_t
	if unix.Sysinfo(&info) != nil {
		return math.MaxInt
	}
	return int(min(uint64(info.Totalram)*uint64(info.Unit), math.MaxInt))
}

// useLargePages spares most page faults of a buffer. A refusal does no harm.
func useLargePages(buffer []byte) {
	toPage := -uintptr(unsafe.Pointer(&buffer[0])) % uintptr(os.Getpagesize())
	_ = unix.Madvise(buffer[toPage:], unix.MADV_HUGEPAGE)
}
