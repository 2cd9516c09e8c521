// Package output joins results, trims the last line end, and writes them.
package output

import (
	"io"

	"strbox/core/engine/record"
	"strbox/core/engine/stdio"
)

// A Batch is results, each with its ending or with the Joiner of their step.
type Batch struct {
	Text []byte
	// Last is the ending that is due after the last result, if there is Any.
	Last record.Ending
	Any  bool
}

// A Sink takes the results of a step. After an error it takes no more.
type Sink interface {
	Push(results Batch) error
	// Flush passes on all that the sink can, and Close all that it has.
	Flush() error
	Close() error
}

// A Writer is the last Sink. It gathers small batches into one write.
type Writer struct {
	Target io.Writer
	// Buffered says that the input never blocks, so that a flush can wait for more.
	Buffered bool
	// Taken counts all bytes.
	Taken    int64
	gathered []byte
	err      error
}

func (w *Writer) Push(results Batch) error {
	const worthAWrite = 16 << 10
	w.Taken += int64(len(results.Text))
	if len(results.Text) >= worthAWrite {
		_ = w.Close() // write keeps the error
		return w.write(results.Text)
	}
	if w.Buffered && cap(w.gathered) < worthAWrite {
		w.gathered = append(make([]byte, 0, 4*worthAWrite), w.gathered...) // growing by steps would touch more pages
	}
	w.gathered = append(w.gathered, results.Text...)
	if len(w.gathered) >= worthAWrite {
		return w.Close()
	}
	return w.err
}

func (w *Writer) Flush() error {
	if w.Buffered {
		return w.err
	}
	return w.Close()
}

func (w *Writer) Close() error {
	text := w.gathered
	w.gathered = text[:0]
	return w.write(text)
}

func (w *Writer) write(text []byte) error {
	if w.err == nil && len(text) > 0 {
		if _, err := w.Target.Write(text); err != nil {
			w.err = stdio.Unwritable(err)
		}
	}
	return w.err
}

// A Trimmer keeps back what follows the latest result until another comes.
// After the very last it puts the ending in place of the Joiner, or without one, nothing.
type Trimmer struct {
	Sink
	Joiner []byte
	held   Batch
}

func (t *Trimmer) Push(results Batch) error {
	if len(t.held.Text) > 0 {
		if err := t.Sink.Push(Batch{Text: t.held.Text, Any: true}); err != nil {
			return err
		}
	}
	cut := len(results.Text) - len(t.Joiner)
	if t.Joiner == nil {
		cut -= len(results.Last.Text())
	}
	t.held = Batch{append(t.held.Text[:0], results.Text[cut:]...), results.Last, true}
	return t.Sink.Push(Batch{Text: results.Text[:cut], Any: true})
}

func (t *Trimmer) Close() error {
	if t.Joiner != nil && t.held.Any {
		_ = t.Sink.Push(Batch{[]byte(t.held.Last.Text()), t.held.Last, true}) // Close reports it again
	}
	return t.Sink.Close()
}
