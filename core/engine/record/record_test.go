package record

import (
	"slices"
	"strings"
	"testing"

	"strbox/tests/sample"
)

func records(f Framing, b Block) (texts []string) {
	for rest := b.Text; len(rest) > 0; rest = rest[f.First(rest):] {
		texts = append(texts, string(rest[:f.First(rest)]))
	}
	return texts
}

func TestFramings(t *testing.T) {
	const text = "a\r\n\"b\nc\"\rd\x00e\n"
	for _, c := range []struct {
		framing Framing
		want    string
		ending  Ending
	}{
		{NewFraming(false, false, false), "a\r\n|\"b\n|c\"\rd\x00e\n", CRLF},
		{NewFraming(false, false, true), "a\r\n|\"b\n|c\"\rd\x00e\n", LF},
		{NewFraming(false, true, false), "a\r\n|\"b\n|c\"\r|d\x00e\n", CRLF},
		{NewFraming(false, true, false).WithSeparator(','), "a\r\n|\"b\nc\"\r|d\x00e\n", CRLF},
		{NewFraming(true, false, false), "a\r\n\"b\nc\"\rd\x00", NUL},
	} {
		f := c.framing
		got := records(f, f.Block([]byte(text[:f.Whole([]byte(text))])))
		if strings.Join(got, "|") != c.want || f.LastEnding([]byte(got[0])) != c.ending {
			t.Errorf("%+v: got %q", f, got)
		}
	}
}

func TestQueueKeepsJustTheLastRecords(t *testing.T) {
	random := sample.New(1)
	for range 2000 {
		f := NewFraming(false, random.IntN(2) == 0, false).WithSeparator(random.Pick("\x00", ",")[0])
		keep := random.IntN(6)
		var queue Queue
		var pushed, emitted []string
		emit := func(b Block) error {
			emitted = append(emitted, records(f, b)...)
			return nil
		}
		for range 5 {
			text := append(random.Text(6, []string{"a\n", "\n", "b\r\n", "c\rd\n", "\"e\nf\"\n"}), "g\n"...)
			pushed = append(pushed, records(f, f.Block(text))...)
			err := queue.Push(f, f.Block(text), keep, emit)
			if err != nil || !slices.Equal(emitted, pushed[:max(len(pushed)-keep, 0)]) {
				t.Fatalf("keeping %d of %q: got %q, %v", keep, pushed, emitted, err)
			}
			clear(text) // the queue has its own copy
		}
		if err := queue.Release(f, 0, emit); err != nil || !slices.Equal(emitted, pushed) || queue.Size != 0 {
			t.Fatalf("%q came out as %q, %v, and %d bytes are left", pushed, emitted, err, queue.Size)
		}
	}
}
