package stream

import (
	"syscall"

	"golang.org/x/sys/unix"
)

// widenPipes asks for larger buffers in those of the streams that are pipes,
// so that the processes at their ends take fewer turns. A refusal does no harm.
func widenPipes(streams ...any) {
	const size = 1 << 20
	for _, stream := range streams {
		if file, ok := stream.(syscall.Conn); ok {
			if raw, err := file.SyscallConn(); err == nil {
				_ = raw.Control(func(fd uintptr) { _, _ = unix.FcntlInt(fd, unix.F_SETPIPE_SZ, size) })
			}
		}
	}
}
