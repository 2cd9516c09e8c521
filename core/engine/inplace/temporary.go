package inplace

import (
	"os"
	"os/signal"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
)

const temporaryPrefix, temporarySuffix = ".strbox-", ".tmp"

// IsTemporary reports whether a base name is that of a temporary file.
func IsTemporary(name string) bool {
	return strings.HasPrefix(name, temporaryPrefix) && strings.HasSuffix(name, temporarySuffix)
}

var (
	// pending has, by their paths, the temporary files that a fatal signal must remove.
	pending sync.Map
	// alive is held for reading while files are made or renamed. A fatal signal takes it for good.
	alive        sync.RWMutex
	watchSignals sync.Once
	lastWords    atomic.Pointer[func()]
)

// OnFatalSignal has a function called if a signal ends the process, once no file can change any more.
func OnFatalSignal(call func()) { lastWords.Store(&call) }

// uninterrupted runs action to its end, even if a fatal signal comes meanwhile.
func uninterrupted(action func() error) error {
	alive.RLock()
	defer alive.RUnlock()
	return action()
}

func createTemporary(folder string) (file *os.File, err error) {
	watchSignals.Do(removeOnSignal)
	err = uninterrupted(func() error {
		if file, err = os.CreateTemp(folder, temporaryPrefix+"*"+temporarySuffix); err == nil {
			pending.Store(file.Name(), file)
		}
		return err
	})
	return file, err
}

func removeTemporary(temporary string) {
	_ = os.Remove(temporary) // the error that led here is the one to report
	pending.Delete(temporary)
}

func removeOnSignal() {
	signals := make(chan os.Signal, 1)
	for _, fatal := range fatalSignals {
		if !signal.Ignored(fatal) {
			signal.Notify(signals, fatal)
		}
	}
	go func() {
		received := <-signals
		alive.Lock()
		for path, file := range pending.Range {
			// Windows removes no open file. There is no time left to report a failure.
			if os.Remove(path.(string)) != nil {
				_, _ = file.(*os.File).Close(), os.Remove(path.(string))
			}
		}
		signal.Reset(received)
		if call := lastWords.Load(); call != nil {
			(*call)()
		}
		dieOf(received.(syscall.Signal))
	}()
}
