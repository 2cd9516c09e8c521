package inplace

import (
	"hash/crc32"
	"io"
	"sync"
)

// A Sum stands for a text, in any process. It tells of a change by chance, and of none that is made to fit.
// Processors compute its two kinds of CRC many times as fast as any hash, and together those have 64 bits.
type Sum struct {
	Size             int64
	IEEE, Castagnoli uint32
}

func (s *Sum) Write(text []byte) (int, error) {
	s.Size += int64(len(text))
	s.IEEE = crc32.Update(s.IEEE, crc32.IEEETable, text)
	s.Castagnoli = crc32.Update(s.Castagnoli, crc32.MakeTable(crc32.Castagnoli), text)
	return len(text), nil
}

type buffer [128 << 10]byte

var buffers = sync.Pool{New: func() any { return new(buffer) }}

// CopyWithSum returns the Sum of the text that it has copied.
func CopyWithSum(target io.Writer, text io.Reader) (sum Sum, err error) {
	room := buffers.Get().(*buffer)
	defer buffers.Put(room)
	// A file's own WriteTo would make a new buffer.
	_, err = io.CopyBuffer(io.MultiWriter(&sum, target), struct{ io.Reader }{text}, room[:])
	return sum, err
}

// SumOf reads a text to its end.
func SumOf(text io.Reader) (Sum, error) { return CopyWithSum(io.Discard, text) }
