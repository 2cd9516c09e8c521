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
	// patient says that the input never blocks, so that a flush can wait for more.
	patient  bool
	gathered []byte
	err      error
}

func (w *writer) push(results batch) error {
	const worthAWrite = 16 << 10
	if len(results.text) >= worthAWrite {
		_ = w.close() // write keeps the error
		return w.write(results.text)
	}
	if w.patient && cap(w.gathered) < worthAWrite {
		w.gathered = append(make([]byte, 0, 4*worthAWrite), w.gathered...) // growing by steps would touch more pages
	}
	if w.gathered = append(w.gathered, results.text...); len(w.gathered) >= worthAWrite {
		return w.close()
	}
	return w.err
}

func (w *writer) flush() error {
	if w.patient {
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
			w.err = &Error{Place: "cannot write", Err: Cause(err)}
		}
	}
	return w.err
}

// A withholder keeps back what follows the latest result until another comes.
// After the very last it puts the ending in place of a separator, or else nothing.
type withholder struct {
	next      sink
	separator []byte
	held      batch
}

func (w *withholder) push(results batch) error {
	if len(w.held.text) > 0 {
		if err := w.next.push(batch{text: w.held.text, any: true}); err != nil {
			return err
		}
	}
	cut := len(results.text) - len(w.separator)
	if w.separator == nil {
		cut -= len(endingText[results.last])
	}
	w.held = batch{append(w.held.text[:0], results.text[cut:]...), results.last, true}
	return w.next.push(batch{text: results.text[:cut], any: true})
}

func (w *withholder) flush() error { return w.next.flush() }

func (w *withholder) close() error {
	var err error
	if w.separator != nil && w.held.any {
		err = w.next.push(batch{[]byte(endingText[w.held.last]), w.held.last, true})
	}
	return firstError(err, w.next.close())
}
