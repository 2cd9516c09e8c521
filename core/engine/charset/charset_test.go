package charset

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"strbox/tests/sample"
)

func mustLookUp(t *testing.T, name string) Encoding {
	e, err := Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func TestWideEncodingsEqualXText(t *testing.T) {
	random := sample.New(1)
	for name, oracle := range map[string]encoding.Encoding{
		"utf-16le":  unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":  unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"utf32le":   utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM),
		"utf_32_be": utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		e := mustLookUp(t, name)
		for range 500 {
			edges := []string{"\x7F", "\u0080", "\u07FF", "\u0800", "\uD7FF", "\uE000", "\uFFFF", "\U0010FFFF"}
			text := random.Text(60, sample.ASCII, sample.Scripts, edges)
			want, _ := oracle.NewEncoder().Bytes(text)
			encoded, err := e.AppendEncoded(nil, text)
			back, _, backErr := e.AppendDecoded(nil, want, true, false)
			if err != nil || backErr != nil || !bytes.Equal(encoded, want) || !bytes.Equal(back, text) {
				t.Fatalf("%s of %q: got %q and %q, %v, %v", name, text, encoded, back, err, backErr)
			}
		}
	}
}

func TestEncodingStopsAtTheFirstStrayByte(t *testing.T) {
	random := sample.New(2)
	e := mustLookUp(t, "utf-16le")
	for range 5000 {
		valid := random.Text(20, sample.ASCII, sample.Scripts, []string{"ж", "\u0080"})
		stray := random.Pick(append([]string{"\xC1\xBF", "\xE0\x9F\xBF"}, sample.Invalid...)...)
		want, _ := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().Bytes(valid)
		got, err := e.AppendEncoded(nil, []byte(string(valid)+stray+"жизнь goes on"))
		if err == nil || !bytes.Equal(got, want) {
			t.Fatalf("%q and %q: got %q, %v", valid, stray, got, err)
		}
	}
}

func TestDecodingByteByByte(t *testing.T) {
	for _, c := range []struct {
		name, bytes, want string
		// problem is that of a reversible read, and fails tells if any read has it.
		problem string
		fails   bool
	}{
		{"Windows-1252", "\x80\xE9", "€é", "", false},
		{"latin1", "\x80\xE9", "\u0080é", "", false},
		{"ISO_8859-15", "\xA4", "€", "", false},
		{"1251", "\xE6", "ж", "", false},
		{"IBM866", "\xA6", "ж", "", false},
		{"koi8-r", "\xD6", "ж", "", false},
		{"gbk", "a\xD6\xD0", "a中", "", false},
		{"gb18030", "\x84\x31\xA4\x37\x94\x39\xFC\x36", "\uFFFD😀", "", false},
		{"cp949", "\xC7\xD1", "한", "", false},
		{"Shift_JIS", "\x93\x8C", "東", "", false},
		{"cp932", "\x87\x90", "≒", "87 90", false},
		{"cp1251", "\xE6\x98\xE6", "ж\x98ж", "98", false},
		{"gbk", "a\xD6", "a\xD6", "D6", false},
		{"utf-16le", "a\x00\x3D\xD8b\x00", "a", "0xd83d", true},
		{"utf-16be", "\x00a\x00", "a", "ends inside", true},
		{"utf-32le", "\x00\x00\x11\x00", "", "0x110000", true},
	} {
		e := mustLookUp(t, c.name)
		got, err := io.ReadAll(e.NewReader(iotest.OneByteReader(strings.NewReader(c.bytes)), false))
		if string(got) != c.want || (err != nil) != c.fails {
			t.Errorf("%s of %q: got %q, %v; want %q", c.name, c.bytes, got, err, c.want)
		}
		_, err = io.ReadAll(e.NewReader(strings.NewReader(c.bytes), true))
		if (err != nil) != (c.problem != "") || err != nil && !strings.Contains(err.Error(), c.problem) {
			t.Errorf("%s of %q, reversibly: got %v, want %q", c.name, c.bytes, err, c.problem)
		}
	}
}

func TestUTF8TestTakesAnyPieces(t *testing.T) {
	random := sample.New(9)
	for range 3000 {
		text := random.Text(5, []string{"a", "é", "語", "😀", "a", "é", "\xE9", "\xF0\x9F", "\x80"})
		var test UTF8Test
		for part := range slices.Chunk(text, 1+random.IntN(5)) {
			if _, err := test.Write(part); err != nil {
				t.Fatal(err)
			}
		}
		want := utf8.Valid(text) && utf8.RuneCount(text) < len(text)
		if test.Passes() != want || IsUTF8BeyondASCII(bytes.NewReader(text)) != want {
			t.Fatalf("%q: want %v", text, want)
		}
	}
}
