package stream

import (
	"io"

	"strbox/core/text/limit"
	"strbox/core/text/memory"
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
	err    error
}

// next returns a block that is valid until the next call. After io.EOF, rest has the unended last line.
func (r *lineReader) next() ([]byte, error) {
	scanned := len(r.rest())
	if r.lateLF {
		scanned = 0
		r.lateLF = false
	}
	r.buffer = append(r.buffer[:0], r.rest()...)
	for {
		if r.afterCR && len(r.buffer) > 0 {
			r.afterCR = false
			r.lateLF = r.buffer[0] == '\n'
			if r.lateLF {
				r.taken = 1
				return r.buffer[:1], nil
			}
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

// grow makes room for a block. A long line gets more at once, since that is free until it is used, and each step is a copy.
func (r *lineReader) grow() {
	if len(r.buffer) >= blockSize && cap(r.buffer) < memory.Huge/2 {
		r.buffer = memory.Resize(r.buffer, memory.Huge/2)
	}
	r.buffer = r.limit.Grow(r.buffer, blockSize)
}

// handOver returns the latest block for the caller to keep, and goes on in spare.
func (r *lineReader) handOver(spare []byte) []byte {
	block := r.buffer[:r.taken]
	if size := min(cap(block), memory.Huge/2); cap(spare) < size {
		spare = make([]byte, 0, size)
	}
	r.buffer = append(spare[:0], r.rest()...)
	r.taken = 0
	return block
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
	r.buffer = r.buffer[:0]
	r.taken = 0
	r.afterCR, r.lateLF = false, false
}
