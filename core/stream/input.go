package stream

import (
	"io"
	"os"

	"strbox/core/charset"
)

// headSize is how much of an input is looked at for its encoding.
const headSize = 4 << 10

// An Input is a file or a pipe whose encoding is known.
type Input struct {
	// Name is empty where messages need none.
	Name     string
	Encoding charset.Encoding
	// Mark is the byte order mark that the input starts with, if any.
	Mark []byte

	source io.Reader
	// head has been read from source, and is not yet passed on.
	head []byte
	err  error
}

// Open reads the start of source, as far as is needed to tell its encoding.
// An error of that read comes out when the input is used.
func Open(name string, source io.Reader, options *Options) *Input {
	in := &Input{Name: name, Encoding: options.Encoding, source: source}
	if (options.Raw || options.Null) && !options.Encoding.NeedsMark() {
		return in
	}
	head := make([]byte, 0, headSize)
	markSize := 0
	for final := false; !final && in.err == nil; {
		var n int
		n, in.err = source.Read(head[len(head):cap(head)])
		head = head[:len(head)+n]
		in.Encoding, markSize, final = charset.Sniff(head, options.Encoding)
	}
	in.Mark, in.head = head[:markSize], head[markSize:]
	return in
}

// Read gives the bytes after the mark, not decoded.
func (in *Input) Read(p []byte) (n int, err error) {
	if len(in.head) > 0 {
		n = copy(p, in.head)
		in.head = in.head[n:]
		return n, nil
	}
	if in.err == nil {
		n, in.err = in.source.Read(p)
	}
	return n, in.err
}

// regularFile returns the file behind the input and its size, if any part of it can be read as text.
func (in *Input) regularFile() (file *os.File, size int64) {
	if file, ok := in.source.(*os.File); ok && in.Encoding.IsUTF8() {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return file, info.Size()
		}
	}
	return nil, 0
}
