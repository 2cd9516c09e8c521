package stream

import (
	"io"

	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
)

// A lineReader cuts an input into blocks of whole lines. It returns as soon
// as it has a line, so a live pipe is never kept waiting.
type lineReader struct {
	*framing
	// table, if not nil, is the runner that cuts the rows of a table.
	table *runner
	limit limit.Bytes
	// whole never cuts.
	whole bool
	// eagerCR ends a line at a CR without waiting to see if LF follows. Such an
	// LF then comes as a block of its own, with lateLF set.
	eagerCR, afterCR, lateLF bool

	source io.Reader
	// buffer[taken:] has been read, and is not yet handed out.
	buffer []byte
	taken  int
	// storage is the memory that buffer lies in, near its start.
	storage []byte
	err     error
}

// next returns a block that is valid until the next call. After io.EOF, rest has the unended last line.
// If clean is not nil, it grows over the start of a block with a long first line.
func (r *lineReader) next(clean *cleanStart) ([]byte, error) {
	scanned := len(r.rest())
	if r.lateLF {
		scanned = 0
		r.lateLF = false
	}
	if r.taken > 0 {
		r.moveRest(r.storage)
	}
	for {
		if r.afterCR && len(r.buffer) > 0 {
			r.afterCR = false
			r.lateLF = r.buffer[0] == '\n'
			if r.lateLF {
				r.taken = 1
				return r.buffer[:1], nil
			}
		}
		if clean != nil && scanned >= blockSize/2 {
			clean.extend(r.buffer, r.terminator)
			scanned = max(scanned, clean.size)
		}
		var err error
		if r.taken, err = r.cut(scanned); err != nil {
			r.err = err
			return nil, err
		}
		if r.taken > 0 {
			r.afterCR = r.eagerCR && r.taken == len(r.buffer) && r.buffer[r.taken-1] == '\r'
			return r.buffer[:r.taken], nil
		}
		if !r.limit.Allows(len(r.buffer) - len("\r\n")) {
			r.err = errLongRecord
		}
		if r.err != nil {
			return nil, r.err
		}
		scanned = len(r.buffer)
		r.grow()
		var n int
		n, r.err = r.source.Read(r.buffer[scanned:min(scanned+blockSize, cap(r.buffer))])
		r.buffer = r.buffer[:scanned+n]
	}
}

// moveRest starts the buffer anew in storage, with the text that is left. That ends at
// a multiple of 64, where the system copies the next read up to twice as fast.
func (r *lineReader) moveRest(storage []byte) {
	rest := r.rest()
	gap := -len(rest) & 63
	if cap(storage) < gap+len(rest) {
		storage = make([]byte, 0, gap+len(rest)+2*blockSize)
	}
	r.storage = storage[:0]
	r.buffer = append(storage[gap:gap], rest...)
	r.taken = 0
}

// grow makes room for a block. A long line gets more at once, since that is free until it is used, and each step is a copy.
func (r *lineReader) grow() {
	if cap(r.buffer)-len(r.buffer) >= blockSize {
		return
	}
	if len(r.buffer) >= blockSize && cap(r.storage) < memory.Huge/2 {
		r.buffer = memory.Resize(r.buffer, memory.Huge/2)
	}
	r.buffer = r.limit.Grow(r.buffer, blockSize)
	r.storage = r.buffer[:0]
}

// handOver returns the storage of the latest block for the caller to keep, and goes on in spare.
func (r *lineReader) handOver(spare []byte) []byte {
	storage := r.storage
	if size := min(cap(storage), memory.Huge/2); cap(spare) < size {
		spare = make([]byte, 0, size)
	}
	r.moveRest(spare)
	return storage
}

// cut returns the size of the whole lines in the buffer. Before offset scanned there is none, but for a last CR.
func (r *lineReader) cut(scanned int) (int, error) {
	if r.whole {
		return 0, nil
	}
	from, text := max(scanned-1, 0), r.buffer
	if last := len(text) - 1; last >= from && text[last] == '\r' && !r.eagerCR && r.err == nil {
		text = text[:last]
	}
	if r.table != nil && (r.err == nil || r.err == io.EOF || r.table.table.layout != nil) {
		return r.table.cutRows(text, r.err == io.EOF)
	}
	if size := r.wholeLines(text[from:]); size > 0 && r.table == nil {
		return from + size, nil
	}
	return 0, nil
}

func (r *lineReader) rest() []byte { return r.buffer[r.taken:] }

// discard forgets what has been read and not handed out.
func (r *lineReader) discard() {
	r.buffer = r.storage[:0]
	r.taken = 0
	r.afterCR, r.lateLF = false, false
}
