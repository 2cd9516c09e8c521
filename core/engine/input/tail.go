package input

import (
	"bytes"
	"io"
	"sync"

	"strbox/core/text/vector"
)

// SkipAllBut passes over the start of a large input with a Size, but leaves at least so many last lines.
// It returns the function that counts the lines which it has skipped, or nil if there are none.
func (in *Input) SkipAllBut(lines int, terminator byte) (countSkipped func() int64) {
	const chunkSize = 8 << 10
	if in.Size() <= BlockSize {
		return nil
	}
	chunk, end := make([]byte, chunkSize), in.size
	for lines >= 0 { // one more terminator stands before those lines
		if end -= chunkSize; end <= in.start {
			return nil
		}
		if n, _ := in.file.ReadAt(chunk, end); n < chunkSize { // whoever reads it all will report that
			return nil
		}
		lines -= vector.Count(chunk, terminator)
	}
	rest := end + int64(bytes.IndexByte(chunk, terminator)) + 1
	if _, err := in.file.Seek(rest, io.SeekStart); err != nil {
		return nil
	}
	skipped := io.NewSectionReader(in.file, in.start, rest-in.start)
	in.start, in.head = rest, nil
	return sync.OnceValue(func() (count int64) {
		for err := error(nil); err == nil; { // the count only serves a message
			var n int
			n, err = skipped.Read(chunk)
			count += int64(vector.Count(chunk[:n], terminator))
		}
		return count
	})
}
