package inplace

import (
	"io/fs"
	"os"
	"slices"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

const errNoAttribute = unix.ENODATA

func changeTime(stat *syscall.Stat_t) syscall.Timespec { return stat.Ctim }

// copyFlags copies those of chattr that a file with text in it can get,
// as far as the system lets us: s u c S d A m j t.
func copyFlags(to, from *os.File) {
	const copied = 0x1 | 0x2 | 0x4 | 0x8 | 0x40 | 0x80 | 0x400 | 0x4000 | 0x8000
	wanted, err := unix.IoctlGetUint32(int(from.Fd()), unix.FS_IOC_GETFLAGS)
	if err != nil {
		return
	}
	if has, err := unix.IoctlGetUint32(int(to.Fd()), unix.FS_IOC_GETFLAGS); err == nil && has&copied != wanted&copied {
		_ = unix.IoctlSetPointerInt(int(to.Fd()), unix.FS_IOC_SETFLAGS, int(has&^copied|wanted&copied))
	}
}

// localDevices tells for each device that has been asked about whether it isLocal.
var localDevices sync.Map

// isLocal reports whether a file is on one of the usual file systems of a machine's own disks and memory.
func isLocal(file *os.File, info fs.FileInfo) bool {
	const zfs = 0x2fc12fc1
	device := info.Sys().(*syscall.Stat_t).Dev
	if known, ok := localDevices.Load(device); ok {
		return known.(bool)
	}
	local := []uint32{
		unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.F2FS_SUPER_MAGIC, zfs,
		unix.TMPFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC,
	}
	var system unix.Statfs_t
	is := unix.Fstatfs(int(file.Fd()), &system) == nil && slices.Contains(local, uint32(system.Type))
	localDevices.Store(device, is)
	return is
}
