package undo

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"sync"
	"time"

	"strbox/core/engine/inplace"
	"strbox/core/engine/stdio"
	"strbox/core/engine/turn"
	"strbox/core/text/chars"
)

var errKeptEnough = errors.New("a run keeps only up to 256 MiB")

// A Keeper keeps the old texts of one run. Any goroutine may use it.
type Keeper struct {
	Policy Policy
	// Call gives the command line, as a shell would take it.
	Call func() string

	mutex sync.Mutex
	// list is nil until a copy is due. The lock keeps other runs from its folder.
	list           *list
	folder, origin string
	lock           *turn.Lock
	// reserved is the size of the copies that are made or under way. copies counts the former.
	reserved int64
	copies   int
	// uncopied counts the files that have changed without a copy, and failures are those for which one was due.
	uncopied int64
	failures failures
	// pruner is nil until there is a folder.
	pruner   *pruner
	isClosed bool
}

// Commit is that of a Replacement, with a copy first if one is due. The edit has been asked for, so it goes on
// if that fails, and uncopied is then the cause.
func (k *Keeper) Commit(r *inplace.Replacement, backup string, isInDoubt bool) (uncopied, err error) {
	isInDoubt = isInDoubt && backup == ""
	var copyPath string
	if k.Policy == Always || k.Policy == InDoubt && isInDoubt {
		copyPath, uncopied = k.keep(r, isInDoubt)
	}
	err = r.Commit(backup)
	k.mutex.Lock()
	defer k.mutex.Unlock()
	switch {
	case err == nil && copyPath == "":
		k.uncopied++
	case err == nil || copyPath == "":
		return uncopied, err
	case errors.Is(err, inplace.ErrDisplaced):
		k.list.isNamed = true
	default:
		_ = os.Remove(copyPath) // a spare copy does no harm
		k.copies--
		k.reserved -= r.Info.Size()
	}
	if k.list != nil {
		k.list.uncopied = k.uncopied
		_ = k.list.saveState() // Close tries again
	}
	return uncopied, err
}

// keep returns the path of a whole copy. Only one that a warning will name must outlast a crash.
func (k *Keeper) keep(r *inplace.Replacement, isInDoubt bool) (copyPath string, err error) {
	if err := k.reserve(r.Info.Size(), isInDoubt); err != nil {
		return "", err
	}
	var e entry
	// In the folder of its name, a copy does not wait for those of other folders.
	prepare := func() (_ string, err error) {
		if e.path, err = absolutePath(r.Path, k.origin); err == nil {
			e.copyPath, err = freePath(k.folder, localPath(r.Path, e.path))
		}
		return filepath.Join(k.folder, filepath.Dir(e.copyPath)), err
	}
	err = r.CopyOld(isInDoubt, prepare, func(made inplace.Copy) (err error) {
		e.old, e.edited = made.Old, made.New
		copyPath, err = k.place(e, made.Temporary, isInDoubt)
		return err
	})
	if err != nil {
		k.mutex.Lock()
		defer k.mutex.Unlock()
		k.reserved -= r.Info.Size()
		return "", stdio.Cause(err)
	}
	if isInDoubt {
		inplace.SyncFolder(filepath.Dir(copyPath))
	}
	return copyPath, nil
}

// reserve counts a copy that is about to be made, and sees to the folder for it.
func (k *Keeper) reserve(size int64, isInDoubt bool) error {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	fits := k.reserved+size <= mostBytes
	if fits {
		k.reserved += size
	}
	// Without a list, an undo would take an earlier edit for this one.
	if k.list == nil && !k.isClosed && (fits || k.Policy == Always) {
		if err := k.makeFolder(isInDoubt && fits); err != nil {
			k.reserved = 0
			return fmt.Errorf("no folder can be made in %s: %w", chars.QuoteName(os.TempDir()), stdio.Cause(err))
		}
	}
	if k.pruner != nil {
		k.pruner.makeRoom(k.reserved)
	}
	if !fits {
		return errKeptEnough
	}
	return nil
}

func (k *Keeper) makeFolder(isNamed bool) error {
	parent, err := filepath.Abs(os.TempDir())
	if err != nil {
		return err
	}
	prefix := folderPrefix
	if isNamed {
		prefix = namedPrefix
	}
	for err = fs.ErrExist; errors.Is(err, fs.ErrExist); {
		k.folder = filepath.Join(parent, fmt.Sprint(prefix, rand.Uint32()|1))
		err = makePrivateFolder(k.folder)
	}
	if err != nil {
		return err
	}
	spreadOut(k.folder)
	k.lock, k.origin = turn.Await(lockPath(k.folder), func(string) {}), currentFolder()
	first := state{started: time.Now().UnixNano(), uncopied: k.uncopied, isNamed: isNamed}
	if k.list, err = createList(k.folder, first, k.origin, k.Call()); err != nil {
		k.removeFolder()
		return err
	}
	k.pruner = startPruner(k.folder)
	return nil
}

// removeFolder is for one without a copy.
func (k *Keeper) removeFolder() {
	if k.list != nil {
		_ = k.list.file.Close() // it is not wanted
	}
	_ = os.RemoveAll(k.folder) // it has no text
	k.list = nil
	k.lock.Release()
}

// place lists a copy, and only then gives it its name, so that a kill leaves none that is not listed.
func (k *Keeper) place(e entry, temporary string, isInDoubt bool) (copyPath string, err error) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if e.copyPath, err = freePath(k.folder, e.copyPath); err != nil { // another copy may have taken it
		return "", err
	}
	k.list.isNamed = k.list.isNamed || isInDoubt
	copyPath = filepath.Join(k.folder, e.copyPath)
	if err = k.list.add(e); err == nil {
		err = os.Rename(temporary, copyPath)
	}
	if err == nil {
		k.copies++
	}
	return copyPath, err
}

// AwaitPruning comes after the last Commit.
func (k *Keeper) AwaitPruning() {
	if k.pruner != nil {
		k.pruner.wait()
	}
}

// Close returns the warning about the copies, or "". It is also for a signal, once no file can change any more.
func (k *Keeper) Close() (warning string) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	if k.isClosed {
		return ""
	}
	k.isClosed = true
	if k.list != nil && k.copies == 0 && (k.Policy != Always || k.uncopied == 0) {
		k.removeFolder()
	}
	isTold := k.list != nil && k.list.isNamed && k.copies > 0
	if k.list != nil {
		k.list.isNamed = isTold
		// If these fail, the copies are still there as plain files, and an undo finds the list damaged.
		_ = k.list.saveState()
		if isTold {
			_ = k.list.file.Sync()
		}
		_ = k.list.file.Close()
		k.lock.Release()
	}
	return k.warning(isTold)
}
