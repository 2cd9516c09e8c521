package input

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"strbox/core/engine/record"
	"strbox/tests/sample"
)

func TestReaderGivesWholeRecordsAtOnce(t *testing.T) {
	f := record.NewFraming(false, true, false)
	reader := Reader{Cut: f.CutLines, Limit: 1 << 10}
	const utf16 = "\xFF\xFEa\x00\r\x00\n\x00b\x00\r\x00c\x00"
	in := Open("", iotest.OneByteReader(strings.NewReader(utf16)), Format{SeeksMark: true})
	reader.Start(in.Text(nil, false))
	var blocks []string
	text, _, err := reader.Next(false)
	for ; err == nil; text, _, err = reader.Next(false) {
		blocks = append(blocks, string(text))
	}
	if got := strings.Join(blocks, "|"); err != io.EOF || got != "a\r\n|b\r" || string(reader.Rest()) != "c" {
		t.Errorf("got %q and %q, %v", got, reader.Rest(), err)
	}
}

func TestSectionsHaveEachLineOnce(t *testing.T) {
	random, path := sample.New(1), filepath.Join(t.TempDir(), "text")
	var text []byte
	for len(text) < 9*BlockSize {
		text = append(append(text, bytes.Repeat([]byte("a"), random.IntN(1<<random.IntN(17)))...), '\n')
	}
	if err := os.WriteFile(path, text, 0o666); err != nil {
		t.Fatal(err)
	}
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	in, buffer := Open("", file, Format{}), make([]byte, 2*BlockSize)
	for range 20 {
		from := bytes.LastIndexByte(text[:random.IntN(BlockSize)], '\n') + 1
		var got []byte
		for number, section := 0, []byte{}; section != nil; number++ {
			section = in.Section(buffer, int64(from), number, '\n')
			got = append(got, section...)
		}
		if !bytes.HasPrefix(text[from:], got) || len(text)-from-len(got) > BlockSize {
			t.Fatalf("from %d, the sections have %d of %d bytes", from, len(got), len(text)-from)
		}
	}
}
