package job

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"strbox/core/engine/stdio"
)

// progress shows on a terminal how far a long edit has come. A nil one shows nothing.
type progress struct {
	program  string
	terminal io.Writer

	files, changed, bytes atomic.Int64

	mutex sync.Mutex
	timer *time.Timer
	// shown says that the last line of the terminal is ours.
	shown, stopped bool
}

// startProgress returns nil unless the standard error is a terminal.
// It makes all other writes to that take its line away first.
func startProgress(console *stdio.Console) *progress {
	const quietStart = time.Second
	if !stdio.TakesSequences(console.Err) {
		return nil
	}
	p := &progress{program: console.Program, terminal: console.Err}
	console.Err = clearingWriter{p, console.Err}
	if stdio.IsTerminal(console.Out) {
		console.Out = clearingWriter{p, console.Out}
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.timer = time.AfterFunc(quietStart, p.show)
	return p
}

func (p *progress) show() {
	const interval = 100 * time.Millisecond
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.stopped {
		return
	}
	done, changed, megabytes := stdio.CountOfFiles(int(p.files.Load())), p.changed.Load(), p.bytes.Load()/1e6
	// If the terminal is gone, the edit goes on without it.
	_, _ = fmt.Fprintf(p.terminal, "\r%s: %s done, %d changed, %d MB\x1b[K", p.program, done, changed, megabytes)
	p.shown = true
	p.timer.Reset(interval)
}

// clear is called with the mutex held.
func (p *progress) clear() {
	if p.shown {
		_, _ = io.WriteString(p.terminal, "\r\x1b[K") // as in show
		p.shown = false
	}
}

func (p *progress) stop() {
	if p == nil {
		return
	}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.stopped = true
	p.clear()
}

func (p *progress) count(files, changed int) {
	if p != nil {
		p.files.Store(int64(files))
		p.changed.Store(int64(changed))
	}
}

// counting returns a writer whose bytes count as progress.
func (p *progress) counting(target io.Writer) io.Writer {
	if p == nil {
		return target
	}
	return countingWriter{&p.bytes, target}
}

type countingWriter struct {
	count  *atomic.Int64
	target io.Writer
}

func (w countingWriter) Write(text []byte) (int, error) {
	w.count.Add(int64(len(text)))
	return w.target.Write(text)
}

type clearingWriter struct {
	progress *progress
	target   io.Writer
}

func (w clearingWriter) Write(text []byte) (int, error) {
	w.progress.mutex.Lock()
	defer w.progress.mutex.Unlock()
	w.progress.clear()
	return w.target.Write(text)
}
