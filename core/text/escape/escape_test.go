package escape

import (
	"bytes"
	"encoding/base64"
	"html"
	"net/url"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"strbox/tests/sample"
)

var special = []string{
	"'", `"`, `\`, "$", "`", "&", "<", ";", "%", "#", "*", "(",
	"~", "+", "=", "\n", "\r", "\x00", "\x01", "&amp;", "%41",
}

func checkRoundTrip(t *testing.T, text []byte) {
	hasNUL := bytes.IndexByte(text, 0) >= 0
	refuses := map[string]bool{
		"shell":       hasNUL,
		"make-recipe": hasNUL || bytes.IndexByte(text, '\n') >= 0,
		"json":        !utf8.Valid(text),
	}
	for _, style := range Styles() {
		escaped, err := style.Escape(nil, text)
		if (err != nil) != refuses[style.Name] {
			t.Fatalf("%s of %q: the error is %v", style.Name, text, err)
		}
		back, backErr := style.Unescape([]byte("x"), escaped)
		if err == nil && (backErr != nil || string(back) != "x"+string(text)) {
			t.Fatalf("%s of %q: %q came back as %q, %v", style.Name, text, escaped, back, backErr)
		}
		// Whatever can be read gives text that can be written.
		if read, err := style.Unescape(nil, text); err == nil && utf8.Valid(text) {
			if _, err := style.Escape(nil, read); err != nil {
				t.Fatalf("%s reads %q as %q, but: %v", style.Name, text, read, err)
			}
		}
	}
}

func TestRoundTrips(t *testing.T) {
	random := sample.New(1)
	lineEnds := strings.NewReplacer("\n", `\n`, "\r", `\r`)
	for range 5000 {
		text := random.Text(10, special, sample.ASCII, sample.Scripts, sample.Invalid)
		checkRoundTrip(t, text)
		fromURL, err := url.QueryUnescape(string(escapeURL(nil, text)))
		fromHTML := html.UnescapeString(string(escapeHTML(nil, text)))
		wantRegex := lineEnds.Replace(regexp.QuoteMeta(string(text)))
		if err != nil || fromURL != string(text) || fromHTML != string(text) ||
			string(escapeRegex(nil, text)) != wantRegex {
			t.Fatalf("%q: the standard library reads it otherwise", text)
		}
	}
}

func FuzzStyles(f *testing.F) {
	for _, seed := range []string{`'a'\''b'"\$"`, `"\ud83d\ude00"`, "&#x41;&eacute;&", "%c3%", `\.`, "aGk=", "$$"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(checkRoundTrip)
}

func TestMalformedInputIsRefused(t *testing.T) {
	malformed := map[string][]string{
		"shell":       {"'a", `"a`, `a\`, "a b", "$x", `"$x"`, "`x`", "a;b", "\x00", "\\\x00", "\"\\\x00\""},
		"make-recipe": {"'$x'", "'a\nb'", "$$x"},
		"json":        {"a", `"a`, `"\q"`, `"\ud800"`, `"\udc00\ud800"`, `"a" "b"`, "1", ""},
		"c":           {`\q`, `\u12`, `\ud83d`, `\udc19\ud83d`, `\ud83d\u0041`, `\U00110000`, `\UFFFFFFFF`, `a\`},
		"url":         {"%", "%4", "%zz"},
		"form":        {"%", "+%4"},
		"html":        {"&#;", "&#12", "&#0;", "&#xD800;", "&#x110000;", "&#1a;"},
		"regex":       {`\d`, "a.b", `a\`},
		"hex":         {"6", "zz"},
		"base64":      {"a", "aQ=", "+_AA", "a!==", "aGk=x"},
	}
	for _, style := range Styles() {
		for _, text := range malformed[style.Name] {
			if got, err := style.Unescape(nil, []byte(text)); err == nil {
				t.Errorf("%s takes %q as %q", style.Name, text, got)
			}
		}
	}
}

func TestLongBase64EqualsTheLibrary(t *testing.T) {
	random := sample.New(3)
	for _, encoding := range []*base64.Encoding{base64.StdEncoding, base64.RawURLEncoding} {
		escape := base64Escaper(encoding)
		for size := 4100; size >= 0; size -= 1 + random.IntN(40) {
			text := make([]byte, size)
			for i := range text {
				text[i] = byte(random.Uint32())
			}
			if got := string(escape([]byte("x"), text)); got != "x"+encoding.EncodeToString(text) {
				t.Fatalf("%d bytes differ", size)
			}
		}
	}
}

func TestLongBase64IsReadAsShort(t *testing.T) {
	random := sample.New(4)
	start := strings.Repeat("QUJD", 20000)
	for range 300 {
		end := string(random.Text(9, []string{"YWJj", "+/9z", "\n", "\r\n"}, []string{"YQ==", "Y", "-_", " "}))
		got, err := unescapeBase64(nil, []byte(start+end))
		want, wantErr := unescapeBase64(nil, []byte(end))
		if (err == nil) != (wantErr == nil) || err == nil && string(got) != strings.Repeat("ABC", 20000)+string(want) {
			t.Fatalf("%q: got %v, want %v", end, err, wantErr)
		}
	}
}
