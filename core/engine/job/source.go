package job

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"strbox/core/engine/crlf"
	"strbox/core/engine/fileid"
	"strbox/core/engine/input"
	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
)

// smallFile is the size up to which a file is read at once.
const smallFile = 256 << 10

// A space serves one small file after another.
type space struct {
	buffer []byte
	input  input.Input
	source source
}

func newSpace() *space { return &space{buffer: make([]byte, smallFile)} }

// A source is an open file.
type source struct {
	// Input is nil until start.
	*input.Input
	// file and info are nil, and size is 0, if just the text has been read.
	file *os.File
	info fs.FileInfo
	size int64
	// text is all of a small file, and nil for any other.
	text []byte
}

var (
	errIsOutput = errors.New("it is also the standard output; write to another file, or use --in-place")
	// errPassedOver means that the walk has no use for a file that it has found.
	errPassedOver = errors.New("the file is passed over")
)

// openSource opens a file, but does not read it yet. One that the walk has found must be regular.
func openSource(path string, named bool) (*source, error) {
	file, err := openFile(path, named)
	if err != nil {
		return nil, err
	}
	info, err := file.Stat()
	if err == nil && !named && !stdio.IsRegular(info) {
		err = errPassedOver
	}
	if err != nil {
		_ = file.Close() // it was not even read
		return nil, err
	}
	return &source{file: file, info: info, size: info.Size()}, nil
}

func (s *source) close() { _ = s.file.Close() } // it was only read

func (s *source) id() fileid.File { return fileid.Opened(s.file, s.info) }

// findOutputs notes the files that the standard output and the standard error go to.
func (j *Job) findOutputs() {
	j.results, j.messages = regularFile(j.Console.Out), regularFile(j.Console.Err)
}

func regularFile(stream any) fileid.File { return fileid.Opened(stream, stdio.RegularFile(stream)) }

// checkNotOutput fails if reading the file would bring back the results, without end.
// The walk leaves the messages alone too.
func (j *Job) checkNotOutput(s *source, named bool) error {
	switch isResults := j.results.Is(s.id()); {
	case named && isResults:
		return errIsOutput
	case !named && (isResults || j.messages.Is(s.id())):
		return errPassedOver
	}
	return nil
}

// start makes an Input of a file, and reports whether to take it: the walk passes over binary ones.
// A small file is read into room.
func (j *Job) start(s *source, name string, named bool, room *space) bool {
	buffer := room.buffer
	if size := s.size; 0 < size && size <= int64(len(buffer)) && stdio.IsRegular(s.info) {
		// A failure comes again below, and is then reported in its place.
		if n, _ := s.file.ReadAt(buffer[:size], 0); int64(n) == size {
			s.text = buffer[:size]
		}
	}
	if s.text != nil {
		s.Input = &room.input
		s.OpenText(name, s.text, j.Options.Format)
	} else {
		s.Input = input.Open(name, s.file, j.Options.Format)
	}
	s.Incidental = !named && !j.SeeksBeyondASCII
	return named || !s.isBinary(j.Options)
}

// bytes returns a reader of the whole of a regular file, apart from its Input.
func (s *source) bytes() *io.SectionReader {
	if s.text != nil {
		return io.NewSectionReader(bytes.NewReader(s.text), 0, s.info.Size())
	}
	return io.NewSectionReader(s.file, 0, s.info.Size())
}

// decoded is bytes for the text after the byte order mark, in UTF-8.
func (s *source) decoded() io.Reader {
	return s.Encoding.NewReader(io.NewSectionReader(s.bytes(), int64(len(s.Mark)), s.info.Size()), false)
}

// hasOnlyCRLF reports whether the file has line ends, and all are CRLF.
func (s *source) hasOnlyCRLF(options *stream.Options) bool {
	return crlf.IsUniform(s.decoded(), options.Framing.LoneCR)
}

// isBinary reports whether the file has a NUL near its start, which text does not.
func (s *source) isBinary(options *stream.Options) bool {
	const headSize = 8 << 10
	if options.Null || options.Raw || s.Encoding.IsWide() {
		return false
	}
	head := s.text
	if head == nil {
		head = make([]byte, headSize)
		n, _ := s.file.ReadAt(head, 0) // whoever reads the file next will report it
		head = head[:n]
	}
	return bytes.IndexByte(head[:min(len(head), headSize)], 0) >= 0
}
