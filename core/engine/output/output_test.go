package output

import (
	"errors"
	"io"
	"strings"
	"testing"

	"strbox/core/engine/record"
)

func TestTrimmer(t *testing.T) {
	for _, c := range []struct {
		joiner              []byte
		first, second, want string
	}{
		{nil, "a\r\n", "b\r\n", "a\r\nb"},
		{[]byte("<>"), "a<>b<>", "c<>", "a<>b<>c\r\n"},
		{[]byte{}, "a", "", "a\r\n"},
	} {
		var written strings.Builder
		trimmer := &Trimmer{Sink: &Writer{Target: &written}, Joiner: c.joiner}
		first, second := Batch{[]byte(c.first), record.CRLF, true}, Batch{[]byte(c.second), record.CRLF, true}
		err := errors.Join(trimmer.Push(first), trimmer.Push(second), trimmer.Close())
		if err != nil || written.String() != c.want {
			t.Errorf("got %q, %v; want %q", written.String(), err, c.want)
		}
	}
}

func TestWriterKeepsItsError(t *testing.T) {
	reader, closed := io.Pipe()
	writer := &Writer{Target: closed}
	if err := errors.Join(reader.Close(), writer.Push(Batch{Text: []byte("a")})); err != nil {
		t.Fatal(err)
	}
	for _, err := range []error{writer.Flush(), writer.Push(Batch{Text: []byte("b")}), writer.Close()} {
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("got %v", err)
		}
	}
}
