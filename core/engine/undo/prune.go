package undo

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"strbox/core/engine/turn"
)

// The folders that no message has named may be so many, with so many bytes, and so old. One run may keep as much.
const (
	mostFolders = 200
	mostBytes   = 256 << 20
	longestKept = 24 * time.Hour
)

// A pruner removes other folders while that of a run grows. To remove a file mostly waits for the disk.
type pruner struct {
	// sizes has the latest size of the run's folder, unless that has been taken.
	sizes chan int64
	done  sync.WaitGroup
}

func startPruner(own string) *pruner {
	p := &pruner{sizes: make(chan int64, 1)}
	p.done.Go(func() {
		others := findUnnamed(own)
		for size := range p.sizes {
			others = prune(others, size)
		}
	})
	return p
}

// makeRoom serves one goroutine at a time, and does not wait.
func (p *pruner) makeRoom(size int64) {
	select {
	case <-p.sizes:
	default:
	}
	p.sizes <- size
}

func (p *pruner) wait() {
	close(p.sizes)
	p.done.Wait()
}

// An unnamed is a folder that pruning may remove.
type unnamed struct {
	path           string
	started, bytes int64
	isStale        bool
}

// findUnnamed returns all but a run's own, the latest first.
func findUnnamed(own string) (found []unnamed) {
	for _, path := range folderPaths() {
		if name := filepath.Base(path); strings.HasPrefix(name, namedPrefix) || name == filepath.Base(own) {
			continue
		}
		f, err := openFolder(path, os.O_RDONLY)
		if err != nil {
			continue
		}
		if !f.isNamed {
			found = append(found, unnamed{path, f.started, f.bytes, f.isStale()})
		}
		f.close()
	}
	slices.SortFunc(found, func(a, b unnamed) int { return cmp.Compare(b.started, a.started) })
	return found
}

// isStale goes by the times of files too, as other cleaners of the temporary folder do.
func (f *folder) isStale() bool {
	limit := time.Now().Add(-longestKept)
	for _, name := range []string{".", listName} {
		if info, err := f.root.Lstat(name); err == nil && info.ModTime().Before(limit) {
			return true
		}
	}
	return time.Unix(0, f.started).Before(limit)
}

// prune makes room for one more folder with so many bytes, and returns those that stay.
func prune(folders []unnamed, bytes int64) []unnamed {
	staying, isFull := folders[:0], false
	for _, f := range folders {
		if !f.isStale {
			bytes += f.bytes
			isFull = isFull || len(staying)+1 >= mostFolders || bytes > mostBytes
		}
		if f.isStale || isFull {
			removeUnnamed(f.path)
		} else {
			staying = append(staying, f)
		}
	}
	return staying
}

// removeUnnamed passes over a folder that another run has, or has named meanwhile. What it cannot remove stays.
func removeUnnamed(path string) {
	lock := turn.Try(lockPath(path))
	if lock == nil {
		return
	}
	defer lock.Release()
	f, err := openFolder(path, os.O_RDONLY)
	if err != nil {
		return
	}
	defer f.close()
	if !f.isNamed {
		names := f.names(".")
		inParallel(len(names), func(i int) { _ = f.root.RemoveAll(names[i]) })
		f.removeIfEmpty()
	}
}
