package inplace

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// pending is the temporary file that a fatal signal must remove.
var pending struct {
	sync.Mutex
	path  string
	watch sync.Once
}

func createTemporary(folder string) (*os.File, error) {
	pending.watch.Do(watchSignals)
	pending.Lock()
	defer pending.Unlock()
	file, err := os.CreateTemp(folder, ".strbox-*.tmp")
	if err == nil {
		pending.path = file.Name()
	}
	return file, err
}

func renameTemporary(temporary, target string) error {
	pending.Lock()
	defer pending.Unlock()
	err := os.Rename(temporary, target)
	if err == nil {
		pending.path = ""
	}
	return err
}

func removeTemporary(temporary string) {
	pending.Lock()
	defer pending.Unlock()
	_ = os.Remove(temporary) // the error that led here is the one to report
	pending.path = ""
}

func watchSignals() {
	signals := make(chan os.Signal, 1)
	for _, fatal := range fatalSignals {
		if !signal.Ignored(fatal) {
			signal.Notify(signals, fatal)
		}
	}
	go func() {
		received := <-signals
		pending.Lock() // for good: no file may be made or renamed from here on
		if pending.path != "" {
			_ = os.Remove(pending.path) // there is no time left to report it
		}
		signal.Reset(received)
		dieOf(received.(syscall.Signal))
	}()
}
