package stream

import (
	"bytes"
	"io"
)

// shareSections lets each worker read its own sections of a file, so that the
// reading too is done side by side. At the last section, a very long line or a
// failed read, the Run's reader takes over from there.
//
// So it does at a section of CSV that ends within quotes. Each section is read
// as if it started a row, which is true if all before it have ended with one.
func (r *Run) shareSections(in *Input) error {
	if r.reader.err != nil {
		return nil
	}
	// The system copies fastest from the start of a page to the start of a page.
	const pageSize = 4 << 10
	start := in.start + r.lastBlock.offset
	base := start &^ (pageSize - 1)
	err := r.share(func(worker *worker, order *sequencer) (*work, []byte) {
		w := order.claim()
		if w == nil {
			return nil, nil
		}
		buffer := r.reader.storage // idle meanwhile, and its pages need no second fault
		if !worker.isFirst {
			if cap(worker.input) < 2*blockSize {
				worker.input = make([]byte, 0, 2*blockSize)
			}
			buffer = worker.input
		}
		lines := readSection(in.file, buffer[:2*blockSize], base+int64(w.ticket)*int64(blockSize), r.reader.terminator)
		switch {
		case lines == nil:
			order.inTurn(w, func() error { return errHandBack })
		case w.ticket == 0:
			lines = lines[start-base:]
		default:
			lines = lines[bytes.IndexByte(lines, r.reader.terminator)+1:]
		}
		return w, lines
	})
	if err != nil {
		return err
	}
	r.reader.discard()
	_, r.reader.err = in.file.Seek(in.start+r.lastBlock.offset, io.SeekStart)
	return nil
}

// readSection returns a section with the text after it, through the first line end there.
// A section is half as long as buffer. The result is nil if that cannot be had.
func readSection(file io.ReaderAt, buffer []byte, offset int64, terminator byte) []byte {
	const usualOverhang = 1 << 10
	size, filled := len(buffer)/2, 0
	for _, wanted := range [...]int{size + usualOverhang, len(buffer)} {
		n, err := file.ReadAt(buffer[filled:wanted], offset+int64(filled))
		filled += n
		if filled > size {
			if end := bytes.IndexByte(buffer[size:filled], terminator); end >= 0 {
				return buffer[:size+end+1]
			}
		}
		if err != nil {
			break
		}
	}
	return nil
}
