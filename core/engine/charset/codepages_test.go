package charset

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/tests/sample"
)

func codePageNames() []string {
	return strings.Fields(`big5 cp950 big5-hkscs cp932 shift_jis euc-jp gbk cp936 gb2312 gb18030 cp949 euc-kr
		tis-620 macintosh mac-cyrillic koi8-r koi8-u cp437 cp850 cp852 cp855 cp858 cp860 cp862 cp863 cp865 cp866 cp874
		cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp1258 ibm037 ibm1047 ibm1140
		iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8
		iso-8859-9 iso-8859-10 iso-8859-11 iso-8859-13 iso-8859-14 iso-8859-15 iso-8859-16`)
}

// iconv converts text, and leaves out what cannot be converted.
func iconv(t *testing.T, text []byte, name string) []byte {
	command := exec.Command("iconv", "-c", "-f", "utf-8", "-t", name)
	command.Stdin = bytes.NewReader(text)
	converted, err := command.Output()
	if len(converted) == 0 {
		t.Fatalf("iconv to %s: %v", name, err)
	}
	return converted
}

func TestCodePagesEqualIconv(t *testing.T) {
	version, _ := exec.Command("iconv", "--version").Output()
	if !bytes.Contains(version, []byte("GLIBC")) && !bytes.Contains(version, []byte("GNU libc")) {
		if os.Getenv("CI") != "" {
			t.Fatal("glibc's iconv is missing")
		}
		t.Skip("glibc's iconv is missing")
	}
	// Windows writes these otherwise, or iconv writes a mere lookalike.
	writtenOtherwise := map[string]string{
		"big5-hkscs": "／＼", "cp932": "¥‾", "euc-jp": "¥‾～", "gb2312": "―", "euc-kr": "₩",
	}
	var runes []rune
	var lines []byte
	allBelow := rune(sample.Rounds(0x30000))
	for r := rune(0); r <= utf8.MaxRune; r++ {
		if r != '\n' && utf8.ValidRune(r) && (r < allBelow || r%251 == 0) {
			runes = append(runes, r)
			lines = append(utf8.AppendRune(lines, r), '\n')
		}
	}
	// From 2.38 on, glibc moves 24 characters of GB 18030, which are then left out.
	movedInGB18030 := len(iconv(t, []byte("\U00020087"), "gb18030")) == 4
	for _, name := range codePageNames() {
		e := mustLookUp(t, name)
		newline, _ := e.AppendEncoded(nil, []byte("\n"))
		codes := bytes.Split(iconv(t, lines, name), newline)
		for i, r := range runes {
			source := codes[i]
			isMovable := 0xE78D <= r && r <= 0xE864 || 0x20087 <= r && r <= 0x241FE
			if len(source) == 0 || name == "gb18030" && movedInGB18030 && isMovable {
				continue
			}
			text, _, err := e.AppendDecoded(nil, source, true, true)
			back, _ := e.AppendEncoded(nil, text)
			if err != nil || !bytes.Equal(back, source) {
				t.Errorf("%s: %U is % X, and came back as % X, %v", name, r, source, back, err)
			}
			written, err := e.AppendEncoded(nil, []byte(string(r)))
			if !bytes.Equal(written, source) && !strings.ContainsRune(writtenOtherwise[name], r) {
				t.Errorf("%s: %U is % X, but was written as % X, %v", name, r, source, written, err)
			}
		}
	}
}

func TestCodesKeepTheirCharactersOfXText(t *testing.T) {
	for _, name := range codePageNames() {
		e := mustLookUp(t, name)
		oracle := e.page.base.NewDecoder()
		for c := range code(len(e.page.decoding().short)) {
			source := c.appendTo(nil)
			want, _ := oracle.Bytes(source)
			got, _, _ := e.AppendDecoded(nil, source, true, false)
			if !bytes.ContainsRune(want, utf8.RuneError) && !bytes.Equal(got, want) {
				t.Fatalf("%s of % X: got %q, want %q", name, source, got, want)
			}
		}
	}
}

func TestLettersWithMarksInBig5(t *testing.T) {
	const source, want = "\x88\x62\x88\x66\x88\xA5", "Ê\u0304Êê\u030C"
	e := mustLookUp(t, "big5-hkscs")
	text, _, err := e.AppendDecoded(nil, []byte(source), true, true)
	back, _ := e.AppendEncoded(nil, text)
	if err != nil || string(text) != want || string(back) != source {
		t.Errorf("got %q and % X, %v", text, back, err)
	}
}

func TestLackedBytes(t *testing.T) {
	for _, c := range []struct {
		name, bytes, text, output string
		firstLacked               int
	}{
		{"cp932", "a\x85|b|", "a\x85\U0010FF7Cb|", "a\x85|b|", 1},
		{"cp932", "\xF0|", "\uE03C", "\uE03C", -1},
		{"cp932", "\x93\n\x93,", "\x93\n\x93,", "\x93\n\x93,", 0},
		{"cp932", "\xEB\x81\xA0", "\U0010FFEB\x81\xA0", "\xEB\x81\xA0", 0},
		{"gbk", "\xA9X", "\xA9\U0010FF58", "\xA9X", 0},
		{"big5", "\xA4\x7F\xA3\xFE", "\xA4\x7F\xA3\xFE", "\xA4\x7F\xA3\xFE", 0},
		{"euc-jp", "\x8F\xA1\n", "\x8F\xA1\n", "\x8F\xA1\n", 0},
		{"gb18030", "\x85\x30\x81\x30", "\x85\U0010FF30\x81\U0010FF30", "\x85\x30\x81\x30", 0},
		{"gb18030", "\x81\x30\n", "\x810\n", "\x810\n", 0},
		{"gb18030", "\xE3\x32\x8D\x34", "\U0010FF7C", "\U0010FF7C", -1},
		{"cp1253", "\xE1\xD2\x81", "α\U0010FFD2\x81", "α\xD2\x81", 2},
		{"cp1253", "\xD2\x80", "\xD2€", "\xD2€", 0},
	} {
		e := mustLookUp(t, c.name)
		text, err := io.ReadAll(e.NewReader(iotest.OneByteReader(strings.NewReader(c.bytes)), false))
		var output bytes.Buffer
		if _, err := e.RestoreLacked(&output).Write(text); err != nil {
			t.Fatal(err)
		}
		if err != nil || string(text) != c.text || output.String() != c.output || e.FirstLacked(text) != c.firstLacked {
			t.Errorf("%s of %q: got %+q, then %+q, lacked at %d, %v",
				c.name, c.bytes, text, &output, e.FirstLacked(text), err)
		}
	}
}

// decodeSimply returns the characters of source, with a lacked byte as its negative.
func decodeSimply(page *codePage, source []byte) (runes []rune) {
	computed := fourByteCodes{page: page}
	for len(source) > 0 {
		size, _ := page.layout.codeSize(source)
		decoded := page.decoding().get(codeOf(source[:size]))
		if size == 4 {
			decoded = computed.decode(source[:size], false)
		}
		runes = append(runes, []rune(string(decoded.text[:decoded.size]))...)
		for i := 0; i < size && decoded.size == 0; i++ {
			runes = append(runes, -rune(source[i]))
		}
		source = source[size:]
	}
	return runes
}

func TestRandomBytesAreNeverMisread(t *testing.T) {
	var everyByte []string
	for b := range 256 {
		everyByte = append(everyByte, string([]byte{byte(b)}))
	}
	random := sample.New(1)
	for _, name := range codePageNames() {
		e := mustLookUp(t, name)
		source := random.Text(20000, everyByte)
		text, _ := io.ReadAll(e.NewReader(iotest.OneByteReader(bytes.NewReader(source)), false))
		var got []rune
		for len(text) > 0 {
			r, size := chars.First(text)
			if chars.IsStray(r) {
				r = -rune(text[0])
			} else if r >= standInBase {
				r = standInBase - r
			}
			got = append(got, r)
			text = text[size:]
		}
		if fmt.Sprint(got) != fmt.Sprint(decodeSimply(e.page, source)) {
			t.Errorf("%s misreads random bytes", name)
		}
	}
}
