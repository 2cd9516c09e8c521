package stream

import (
	"io"
)

// A sink takes the results of a step. After an error it takes no more.
type sink interface {
	push(results batch) error
	// flush passes on all that the sink can, and close all that it has.
	flush() error
	close() error
}

// A writer is the last sink. It gathers small batches into one write.
type writer struct {
	target io.Writer
	// buffered says that the input never blocks, so that a flush can wait for more.
	buffered bool
	gathered []byte
	taken    int64
	err      error
}

func (w *writer) push(results batch) error {
	const worthAWrite = 16 << 10
	w.taken += int64(len(results.text))
	if len(results.text) >= worthAWrite {
		_ = w.close() // write keeps the error
		return w.write(results.text)
	}
	if w.buffered && cap(w.gathered) < worthAWrite {
		w.gathered = append(make([]byte, 0, 4*worthAWrite), w.gathered...) // growing by steps would touch more pages
	}
	w.gathered = append(w.gathered, results.text...)
	if len(w.gathered) >= worthAWrite {
		return w.close()
	}
	return w.err
}

func (w *writer) flush() error {
	if w.buffered {
		return w.err
	}
	return w.close()
}

func (w *writer) close() error {
	text := w.gathered
	w.gathered = text[:0]
	return w.write(text)
}

func (w *writer) write(text []byte) error {
	if w.err == nil && len(text) > 0 {
		if _, err := w.target.Write(text); err != nil {
			w.err = Unwritable(err)
		}
	}
	return w.err
}

// A tailTrimmer keeps back what follows the latest result until another comes.
// After the very last it puts the ending in place of a separator, or else nothing.
type tailTrimmer struct {
	next      sink
	separator []byte
	held      batch
}

func (t *tailTrimmer) push(results batch) error {
	if len(t.held.text) > 0 {
		if err := t.next.push(batch{text: t.held.text, any: true}); err != nil {
			return err
		}
	}
	cut := len(results.text) - len(t.separator)
	if t.separator == nil {
		cut -= len(endingText[results.last])
	}
	t.held = batch{append(t.held.text[:0], results.text[cut:]...), results.last, true}
	return t.next.push(batch{text: results.text[:cut], any: true})
}

func (t *tailTrimmer) flush() error { return t.next.flush() }

func (t *tailTrimmer) close() error {
	var err error
	if t.separator != nil && t.held.any {
		err = t.next.push(batch{[]byte(endingText[t.held.last]), t.held.last, true})
	}
	return firstError(err, t.next.close())
}
