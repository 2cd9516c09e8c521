package fileid

import "golang.org/x/sys/unix"

// handle returns "" on a file system that has none, as an overlay or SMB.
func (f File) handle() string {
	start, flags := unix.AT_FDCWD, unix.AT_SYMLINK_FOLLOW
	if f.open != nil {
		start, flags = int(f.open.Fd()), unix.AT_EMPTY_PATH
	}
	handle, _, err := unix.NameToHandleAt(start, f.path, flags)
	if err != nil {
		return ""
	}
	return string(handle.Bytes())
}
