// Package input opens a file or a pipe, decodes it, and cuts it into blocks of whole records.
// It knows nothing of steps or threads.
package input

import (
	"bytes"
	"io"

	"strbox/core/engine/charset"
	"strbox/core/engine/crlf"
	"strbox/core/engine/stdio"
)

// headSize is how much of an input is looked at for its encoding.
const headSize = 4 << 10

// A Format is what is assumed of an input.
type Format struct {
	Encoding charset.Encoding
	// SeeksMark lets a byte order mark name another encoding.
	SeeksMark bool
}

// An Input is a file or a pipe whose encoding is known.
type Input struct {
	// Name is empty where messages need none.
	Name     string
	Encoding charset.Encoding
	// Mark is the byte order mark that the input starts with, if any.
	Mark []byte
	// Incidental says that the user has not named the input, and may not care about it. Binary says that it is no text.
	Incidental, Binary bool
	// CRLFAsLF has each CRLF read as LF.
	CRLFAsLF bool

	source io.Reader
	// file is source, if that is a file of UTF-8 with a known size. Its text lies from start to size.
	file        seekable
	start, size int64
	// head has been read from source, and is not yet passed on.
	head []byte
	// text is all that follows the mark, if that is in memory.
	text   []byte
	memory bytes.Reader
	err    error
}

type seekable interface {
	io.ReaderAt
	io.Seeker
}

// Open reads the start of source, as far as is needed to tell its encoding.
// An error of that read comes out when the input is used.
func Open(name string, source io.Reader, format Format) *Input {
	in := &Input{Name: name, Encoding: format.Encoding, source: source}
	if format.SeeksMark {
		in.readMark()
	}
	// The files of /proc claim to be empty, and make their text anew for each read.
	info := stdio.RegularFile(source)
	if file, ok := source.(seekable); ok && info != nil && info.Size() > 0 && in.Encoding.IsUTF8() {
		if position, err := file.Seek(0, io.SeekCurrent); err == nil {
			in.file, in.start, in.size = file, position-int64(len(in.head)), info.Size()
		}
	}
	return in
}

// OpenText makes in anew the Input of a text that is in memory.
func (in *Input) OpenText(name string, text []byte, format Format) {
	*in = Input{Name: name, Encoding: format.Encoding}
	if format.SeeksMark {
		head := text[:min(len(text), headSize)]
		var markSize int
		in.Encoding, markSize, _ = charset.Sniff(head, format.Encoding)
		in.Mark, in.head = head[:markSize], head[markSize:]
	}
	in.text = text[len(in.Mark):]
	in.memory.Reset(in.text[len(in.head):])
	in.source = &in.memory
}

func (in *Input) readMark() {
	assumed := in.Encoding
	head := make([]byte, 0, headSize)
	markSize := 0
	for final := false; !final && in.err == nil; {
		var n int
		n, in.err = in.source.Read(head[len(head):cap(head)])
		head = head[:len(head)+n]
		in.Encoding, markSize, final = charset.Sniff(head, assumed)
	}
	in.Mark, in.head = head[:markSize], head[markSize:]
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

// Head returns the first bytes after the mark, as far as they have been read.
func (in *Input) Head() []byte { return in.head }

// Text returns the reader of the decoded text. tap, if not nil, gets the bytes as they are.
// If reversible, bytes that the encoding would not give back are an error.
func (in *Input) Text(tap io.Writer, reversible bool) (text io.Reader) {
	text = in
	if tap != nil {
		text = io.TeeReader(in, tap)
	}
	text = in.Encoding.NewReader(text, reversible)
	if in.CRLFAsLF {
		in.file = nil
		return crlf.NewReader(text)
	}
	return text
}

// InMemory returns the text if it is all there and needs no conversion, and otherwise nil.
func (in *Input) InMemory() []byte {
	if !in.Encoding.IsUTF8() || in.CRLFAsLF {
		return nil
	}
	return in.text
}

// Source returns the file or the pipe.
func (in *Input) Source() io.Reader { return in.source }

// Size returns that of the text if it can be read from any offset, and otherwise 0.
func (in *Input) Size() int64 {
	if in.file == nil {
		return 0
	}
	return in.size - in.start
}

// From returns a reader of the text from an offset on, for an input with a Size.
func (in *Input) From(offset int64) io.Reader {
	return io.NewSectionReader(in.file, in.start+offset, in.size-in.start-offset)
}

// SeekTo moves an input with a Size to an offset in its text.
func (in *Input) SeekTo(offset int64) error {
	_, err := in.file.Seek(in.start+offset, io.SeekStart)
	return err
}
