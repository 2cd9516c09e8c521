package crlf

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"strbox/tests/sample"
)

func TestUniformTextComesBack(t *testing.T) {
	random := sample.New(1)
	for range 3000 {
		text := string(random.Text(8, []string{"a", "\r\n", "\r\n", "\r\n", "\r", "\n", strings.Repeat("b", 4095)}))
		rest := strings.ReplaceAll(text, "\r\n", "")
		uniform := rest != text && !strings.Contains(rest, "\n") && !strings.Contains(text, "\r\r\n")
		for _, loneCR := range []bool{false, true} {
			want := uniform && !(loneCR && strings.Contains(rest, "\r"))
			if IsUniform(strings.NewReader(text), loneCR) != want {
				t.Fatalf("%q with lone CR %v: want %v", text, loneCR, want)
			}
		}
		var source io.Reader = strings.NewReader(text)
		if len(text) < 100 && random.IntN(2) == 0 {
			source = iotest.OneByteReader(source)
		}
		read, err := io.ReadAll(NewReader(source))
		if want := strings.ReplaceAll(text, "\r\n", "\n"); err != nil || string(read) != want {
			t.Fatalf("%q: read %q, %v", text, read, err)
		}
		var written bytes.Buffer
		writer := NewWriter(&written)
		for part := range slices.Chunk(read, 1+random.IntN(5000)) {
			if _, err := writer.Write(part); err != nil {
				t.Fatal(err)
			}
		}
		if uniform && written.String() != text {
			t.Fatalf("%q came back as %q", text, written.String())
		}
	}
}
