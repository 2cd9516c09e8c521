package fileid

import (
	"io/fs"
	"os"
)

// A File can be compared with another. The zero value is the same as none.
//
// Equal device and inode numbers prove nothing: the subvolumes of Btrfs repeat theirs through NFS or FUSE.
// So the handle by which the system knows a file must be equal too, where it has one.
type File struct {
	Info fs.FileInfo
	// open is nil if there is only the path.
	open descriptor
	path string
}

type descriptor interface{ Fd() uintptr }

// Opened returns the File of a reader or a writer that info describes. That may be nil.
func Opened(stream any, info fs.FileInfo) File {
	open, _ := stream.(descriptor)
	return File{Info: info, open: open}
}

// At returns the File that a path leads to now, or the zero value.
func At(path string) File {
	info, _ := os.Stat(path) // it is nil after an error
	return File{Info: info, path: path}
}

// Is reports whether two files are one.
// One of them should be open: once an edit has freed an inode, the next new file can get it.
func (f File) Is(other File) bool {
	if !os.SameFile(f.Info, other.Info) {
		return false
	}
	own, others := f.handle(), other.handle()
	return own == others || own == "" || others == ""
}

// AreOne reports whether two paths lead to one regular file.
func AreOne(path, otherPath string) bool {
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	info, _ := file.Stat() // as in At
	return Opened(file, info).Is(At(otherPath))
}
