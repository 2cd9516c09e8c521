package inplace

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"

	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

const (
	keptPrefix = "strbox-old-"
	// mostKept is how many bytes one run may keep.
	mostKept = 256 << 20
)

var errKeptEnough = errors.New("a run keeps only up to 256 MiB")

// IsKeptFolder reports whether a base name is that of the folder of a Keeper.
func IsKeptFolder(name string) bool {
	number, ok := strings.CutPrefix(name, keptPrefix)
	return ok && number != "" && strings.Trim(number, "0123456789") == ""
}

// A Keeper copies files into a private folder below the system's temporary one. Any goroutine may use it.
type Keeper struct {
	mutex sync.Mutex
	// folder is "" until the first copy. It has so many copies, with so many bytes, of which some are whole.
	folder string
	count  int
	whole  atomic.Int64
	size   int64
}

// Keep makes a whole copy of a file, and returns the function that removes it again.
func (k *Keeper) Keep(path string, size int64) (discard func(), err error) {
	folder, err := k.reserve(size)
	if err != nil {
		return nil, err
	}
	copyPath, err := k.copyBelow(folder, path)
	if err != nil {
		k.release(size)
		return nil, stdio.Cause(err)
	}
	return func() {
		_ = os.Remove(copyPath) // a spare copy does no harm
		k.whole.Add(-1)
		k.release(size)
	}, nil
}

// reserve counts a copy that is about to be made, and returns the folder for it.
func (k *Keeper) reserve(size int64) (string, error) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.size+size > mostKept {
		return "", errKeptEnough
	}
	if k.folder == "" {
		parent, err := filepath.Abs(os.TempDir())
		if err == nil {
			k.folder, err = makePrivateFolder(parent, keptPrefix)
		}
		if err != nil {
			return "", fmt.Errorf("no folder can be made in %s: %w", chars.QuoteName(os.TempDir()), stdio.Cause(err))
		}
	}
	k.count++
	k.size += size
	return k.folder, nil
}

// release undoes reserve. No folder stays without a copy.
func (k *Keeper) release(size int64) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	k.size -= size
	if k.count--; k.count == 0 {
		_ = os.RemoveAll(k.folder) // it has only empty folders
		k.folder = ""
	}
}

// Finish returns the folder, and how many copies it has. After a signal, one without any is removed.
func (k *Keeper) Finish() (folder string, count int) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if count = int(k.whole.Load()); count == 0 && k.folder != "" {
		_ = os.Remove(k.folder) // an empty one does no harm
	}
	return k.folder, count
}

// copyBelow copies a file to its place below a folder. The copy gets its name only once it is whole.
func (k *Keeper) copyBelow(folder, path string) (copyPath string, err error) {
	source, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer source.Close()
	temporary, err := createTemporary(folder)
	if err != nil {
		return "", err
	}
	_, err = io.Copy(temporary, source)
	err = cmp.Or(err, syncAndClose(temporary))
	if err == nil {
		err = uninterrupted(func() (err error) {
			if copyPath, err = moveBelow(temporary.Name(), folder, localPath(path)); err == nil {
				k.whole.Add(1)
			}
			return err
		})
	}
	removeTemporary(temporary.Name())
	if err == nil {
		SyncFolder(filepath.Dir(copyPath))
	}
	return copyPath, err
}

// naming lets one copy at a time take its name.
var naming sync.Mutex

// moveBelow gives a file a new path below a folder. If that is taken, as when both tmp/f and /tmp/f are kept,
// the path starts in a further folder, such as ~2.
func moveBelow(file, folder, path string) (string, error) {
	naming.Lock()
	defer naming.Unlock()
	for base, number := folder, 2; ; number++ {
		target := filepath.Join(base, path)
		err := os.MkdirAll(filepath.Dir(target), 0o700)
		if err != nil && !errors.Is(err, syscall.ENOTDIR) {
			return "", err
		}
		if _, lacking := os.Lstat(target); err == nil && errors.Is(lacking, fs.ErrNotExist) {
			return target, os.Rename(file, target)
		} else if err == nil && lacking != nil {
			return "", lacking
		}
		base = filepath.Join(folder, fmt.Sprint("~", number))
	}
}

// localPath returns a path that leads out of no folder. For a file outside the current one, it starts at the root.
func localPath(path string) string {
	if filepath.IsLocal(path) {
		return path
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	// On Windows, C: becomes the folder C.
	volume := filepath.VolumeName(path)
	drive := strings.NewReplacer(":", "", "?", "").Replace(volume)
	return filepath.Join(".", filepath.Join(string(filepath.Separator), drive, path[len(volume):]))
}
