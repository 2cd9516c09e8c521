package input

import (
	"io"
	"math"

	"strbox/core/engine/record"
	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
)

// BlockSize is how much is read at once. Smaller blocks cost more system calls,
// and larger ones more page faults and cache misses.
const BlockSize = 128 << 10

// A Cutter returns the size of the whole records at the start of text. None ends before offset
// scanned. atEnd says that no more text will come. After 0, the next text starts with this one.
type Cutter func(text []byte, scanned int, atEnd bool) (int, error)

// A Reader cuts an input into blocks of whole records. It returns as soon
// as it has one, so a live pipe is never kept waiting.
type Reader struct {
	Cut        Cutter
	Terminator byte
	Limit      limit.Bytes
	// EagerCR ends a line at a CR without waiting to see if LF follows. Such an
	// LF then comes as a block of its own, with LateLF set.
	EagerCR, LateLF bool
	// Err is why the source gives no more.
	Err error

	source  io.Reader
	afterCR bool
	// isFresh says that nothing of the buffer has been scanned.
	isFresh bool
	// buffer[taken:] has been read, and is not yet handed out.
	buffer []byte
	taken  int
	// storage is the memory that buffer lies in, near its start.
	storage []byte
}

// Start goes on with another source, after any Rest.
func (r *Reader) Start(source io.Reader) { r.source, r.Err = source, nil }

// StartWith goes on with an input that is all in text, and is not copied. There is no Rest.
func (r *Reader) StartWith(text []byte) { r.buffer, r.taken, r.isFresh, r.Err = text, 0, true, io.EOF }

// Next returns a block that is valid until the next call. With checksUTF8, it also tells
// what it has found of a long first line. After io.EOF, Rest has the unended last record.
func (r *Reader) Next(checksUTF8 bool) (text []byte, clean CleanStart, err error) {
	scanned := len(r.Rest())
	if r.LateLF || r.isFresh {
		scanned, r.LateLF, r.isFresh = 0, false, false
	}
	if r.taken > 0 && r.Err == nil {
		r.moveRest(r.storage)
	}
	r.buffer, r.taken = r.Rest(), 0
	for {
		if r.afterCR && len(r.buffer) > 0 {
			r.afterCR = false
			if r.LateLF = r.buffer[0] == '\n'; r.LateLF {
				r.taken = 1
				return r.buffer[:1], clean, nil
			}
		}
		if checksUTF8 && scanned >= BlockSize/2 {
			clean.extend(r.buffer, r.Terminator)
			scanned = max(scanned, clean.Size)
		}
		if r.taken, err = r.cut(scanned); err != nil {
			r.Err = err
			return nil, clean, err
		}
		if r.taken > 0 {
			r.afterCR = r.EagerCR && r.taken == len(r.buffer) && r.buffer[r.taken-1] == '\r'
			return r.buffer[:r.taken], clean, nil
		}
		if !r.Limit.Allows(len(r.buffer) - len("\r\n")) {
			r.Err = record.ErrTooLong
		}
		if r.Err != nil {
			return nil, clean, r.Err
		}
		scanned = len(r.buffer)
		r.grow()
		var n int
		n, r.Err = r.source.Read(r.buffer[scanned:min(scanned+BlockSize, cap(r.buffer))])
		r.buffer = r.buffer[:scanned+n]
	}
}

// cut keeps a last CR back, since it may be half of a CRLF.
func (r *Reader) cut(scanned int) (int, error) {
	from, text := max(scanned-1, 0), r.buffer
	if last := len(text) - 1; last >= from && text[last] == '\r' && !r.EagerCR && r.Err == nil {
		text = text[:last]
	}
	return r.Cut(text, from, r.Err == io.EOF)
}

// moveRest starts the buffer anew in storage, with the text that is left. That ends at
// a multiple of 64, where the system copies the next read up to twice as fast.
func (r *Reader) moveRest(storage []byte) {
	rest := r.Rest()
	gap := -len(rest) & 63
	if cap(storage) < gap+len(rest) {
		storage = make([]byte, 0, gap+len(rest)+2*BlockSize)
	}
	r.storage = storage[:0]
	r.buffer = append(storage[gap:gap], rest...)
	r.taken = 0
}

// grow makes room for a block.
// A long line gets more at once, since that is free until it is used, and each step is a copy.
func (r *Reader) grow() {
	if cap(r.buffer)-len(r.buffer) >= BlockSize {
		return
	}
	if len(r.buffer) >= BlockSize && cap(r.storage) < memory.Huge/2 {
		r.buffer = memory.Resize(r.buffer, memory.Huge/2)
	}
	r.buffer = r.Limit.Grow(r.buffer, BlockSize)
	r.storage = r.buffer[:0]
}

// Expect makes room at once for a record of so many bytes, where that is the first, and huge.
func (r *Reader) Expect(size int64) {
	if len(r.Rest()) == 0 && size > memory.Huge && size < math.MaxInt32 && r.Limit.Allows(int(size)) {
		r.storage = memory.Resize(nil, int(size)+2*BlockSize)
		r.Discard()
	}
}

// HandOver returns the storage of the latest block for the caller to keep, and goes on in spare.
func (r *Reader) HandOver(spare []byte) []byte {
	storage := r.storage
	if size := min(cap(storage), memory.Huge/2); cap(spare) < size {
		spare = make([]byte, 0, size)
	}
	r.moveRest(spare)
	return storage
}

// Rest returns what has been read and not handed out.
func (r *Reader) Rest() []byte { return r.buffer[r.taken:] }

// SetRest puts a changed form of the Rest in its place.
func (r *Reader) SetRest(rest []byte) { r.buffer, r.taken = rest, 0 }

// Discard forgets the Rest. It returns the storage, which is free until the next read.
func (r *Reader) Discard() []byte {
	r.buffer, r.taken = r.storage[:0], 0
	r.afterCR, r.LateLF = false, false
	return r.storage
}
