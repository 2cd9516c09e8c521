package charset

import (
	"io"
	"slices"
)

// NewReader returns a reader of the text of source, as AppendDecoded gives it.
// It waits for source only when it has no text to give.
func (e Encoding) NewReader(source io.Reader, reversible bool) io.Reader {
	if e.IsUTF8() {
		return source
	}
	return &decoder{encoding: e, source: source, reversible: reversible}
}

type decoder struct {
	encoding   Encoding
	source     io.Reader
	reversible bool

	encoded, decoded, unread []byte
	err                      error
}

func (d *decoder) Read(p []byte) (int, error) {
	const readSize = 128 << 10
	for len(d.unread) == 0 {
		if d.err != nil {
			return 0, d.err
		}
		d.encoded = slices.Grow(d.encoded, readSize)
		n, err := d.source.Read(d.encoded[len(d.encoded):][:readSize])
		d.encoded = d.encoded[:len(d.encoded)+n]
		var taken int
		d.decoded, taken, d.err = d.encoding.AppendDecoded(d.decoded[:0], d.encoded, err == io.EOF, d.reversible)
		if d.err == nil {
			d.err = err
		}
		d.encoded = append(d.encoded[:0], d.encoded[taken:]...)
		d.unread = d.decoded
	}
	n := copy(p, d.unread)
	d.unread = d.unread[n:]
	return n, nil
}

// NewWriter returns a writer that encodes text for target. Each write holds whole characters.
func (e Encoding) NewWriter(target io.Writer) io.Writer {
	if e.IsUTF8() {
		return target
	}
	return &encoder{encoding: e, target: target}
}

type encoder struct {
	encoding Encoding
	target   io.Writer
	encoded  []byte
}

func (e *encoder) Write(text []byte) (n int, err error) {
	e.encoded, err = e.encoding.AppendEncoded(e.encoded[:0], text)
	if err != nil {
		return 0, err
	}
	if _, err := e.target.Write(e.encoded); err != nil {
		return 0, err
	}
	return len(text), nil
}
