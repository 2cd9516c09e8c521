// Package crlf lets a text whose lines all end in CRLF be edited as if they ended in LF.
package crlf

import (
	"bufio"
	"bytes"
	"io"
)

const bufferSize = 64 << 10

// IsUniform reports whether a text has line ends, and all are CRLF. loneCR says that a CR alone is one too.
// A CR before a CRLF would not come back from a Reader and a Writer, so then it is false.
func IsUniform(source io.Reader, loneCR bool) bool {
	reader := bufio.NewReaderSize(source, 4<<10)
	// tail has the last three bytes.
	var tail []byte
	for lineEnds, crs := 0, 0; ; {
		part, err := reader.ReadSlice('\n')
		crs += bytes.Count(part, []byte("\r"))
		tail = append(tail[max(len(tail)-3, 0):], part[max(len(part)-3, 0):]...)
		switch {
		case err == bufio.ErrBufferFull:
		case err != nil: // whoever reads the text next will report a failure
			return err == io.EOF && lineEnds > 0 && !(loneCR && crs > lineEnds)
		case !bytes.HasSuffix(tail, []byte("\r\n")), bytes.HasSuffix(tail, []byte("\r\r\n")):
			return false
		default:
			lineEnds++
		}
	}
}

// NewReader returns a reader of source with LF in place of each CRLF. It may wait for the byte after a CR.
func NewReader(source io.Reader) io.Reader { return reader{bufio.NewReaderSize(source, bufferSize)} }

type reader struct{ source *bufio.Reader }

func (r reader) Read(p []byte) (size int, err error) {
	n, err := r.source.Read(p)
	for rest, found := p[:n], true; found; {
		var line []byte
		line, rest, found = bytes.Cut(rest, []byte("\r\n"))
		size += copy(p[size:], line)
		if found {
			p[size] = '\n'
			size++
		}
	}
	if size > 0 && p[size-1] == '\r' && err == nil {
		var next []byte
		if next, err = r.source.Peek(1); err == nil && next[0] == '\n' {
			p[size-1], err = r.source.ReadByte()
		}
	}
	return size, err
}

// NewWriter returns a writer that puts a CR before each LF that lacks one.
func NewWriter(target io.Writer) io.Writer { return &writer{target: target} }

type writer struct {
	target    io.Writer
	converted []byte
	last      byte
}

func (w *writer) Write(text []byte) (int, error) {
	w.converted = w.converted[:0]
	for line := range bytes.Lines(text) {
		line, isEnded := bytes.CutSuffix(line, []byte("\n"))
		w.converted = append(w.converted, line...)
		if len(line) > 0 {
			w.last = line[len(line)-1]
		}
		if isEnded {
			if w.last != '\r' {
				w.converted = append(w.converted, '\r')
			}
			w.last = '\n'
			w.converted = append(w.converted, '\n')
		}
	}
	if _, err := w.target.Write(w.converted); err != nil {
		return 0, err
	}
	return len(text), nil
}
