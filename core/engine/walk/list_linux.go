package walk

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"io/fs"
	"os"
	"runtime"
	"unsafe"

	"golang.org/x/sys/unix"
)

// A lister reads a whole folder in one system call, during which no file in it can be renamed.
// os.ReadDir reads 8 KiB at a time. On tmpfs and Btrfs an edit moves the name of its file,
// which that would then miss, or find twice.
type lister struct{ buffer []byte }

func (l *lister) read(path string) ([]listed, error) {
	records, err := l.readRecords(path)
	if err != nil {
		err = &fs.PathError{Op: "list", Path: path, Err: err}
	}
	entries, kindErr := parseRecords(records, asPrefix(path))
	return entries, cmp.Or(err, kindErr)
}

// readRecords starts anew with a larger buffer until all fit. They are valid until the next call.
func (l *lister) readRecords(path string) ([]byte, error) {
	const firstSize, roomForOne = 32 << 10, 4 << 10
	defer holdSignals()() // one would cut the call short
	folder, err := unix.Open(path, unix.O_RDONLY|unix.O_DIRECTORY|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil, err
	}
	defer unix.Close(folder) // it was only read
	for size := 0; ; {
		if len(l.buffer)-size < roomForOne {
			if _, err := unix.Seek(folder, 0, io.SeekStart); err != nil {
				return l.buffer[:size], err
			}
			l.buffer, size = make([]byte, max(firstSize, 4*len(l.buffer))), 0
		}
		// Some file systems, such as those of FUSE, give only a part at a time.
		n, err := unix.Getdents(folder, l.buffer[size:])
		if n <= 0 {
			return l.buffer[:size], err
		}
		size += n
	}
}

// holdSignals sends them to other threads, until the function that it returns is called.
func holdSignals() (release func()) {
	var all, before unix.Sigset_t
	for i := range all.Val {
		all.Val[i] = ^all.Val[i]
	}
	runtime.LockOSThread()
	_ = unix.PthreadSigmask(unix.SIG_BLOCK, &all, &before) // it fails only for wrong arguments
	return func() {
		_ = unix.PthreadSigmask(unix.SIG_SETMASK, &before, nil)
		runtime.UnlockOSThread()
	}
}

// parseRecords takes apart those of the folder at prefix.
func parseRecords(records []byte, prefix string) (entries []listed, err error) {
	const (
		sizeAt = unsafe.Offsetof(unix.Dirent{}.Reclen)
		kindAt = unsafe.Offsetof(unix.Dirent{}.Type)
		nameAt = unsafe.Offsetof(unix.Dirent{}.Name)
	)
	for len(records) > 0 {
		record := records[:binary.NativeEndian.Uint16(records[sizeAt:])]
		records = records[len(record):]
		name, _, _ := bytes.Cut(record[nameAt:], []byte{0})
		kind := record[kindAt]
		entry := listed{name: string(name), isFolder: kind == unix.DT_DIR, isRegular: kind == unix.DT_REG}
		if entry.name == "." || entry.name == ".." {
			continue
		}
		if kind == unix.DT_UNKNOWN {
			info, err := os.Lstat(prefix + entry.name)
			if errors.Is(err, fs.ErrNotExist) {
				continue
			} else if err != nil {
				return entries, err
			}
			entry.isFolder, entry.isRegular = info.IsDir(), info.Mode().IsRegular()
		}
		entries = append(entries, entry)
	}
	return entries, nil
}
