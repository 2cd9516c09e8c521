package backslash

import (
	"bytes"
	"regexp"
	"testing"
)

func TestExpand(t *testing.T) {
	for text, want := range map[string]string{
		`\n\t\r\e\a\b\f\v\\\"`: "\n\t\r\x1b\a\b\f\v\\\"",
		`\x41\xfF1`:            "A\xff1",
		`\0\12\1011\377`:       "\x00\nA1\xff",
		`\u{e9}\u{1F600}`:      "é😀",
	} {
		if got, err := AppendUnescaped(nil, []byte(text)); string(got) != want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", text, got, err, want)
		}
	}
	for _, unknown := range []string{
		`\`, `\q`, `\x4`, `\400`, `\8`, `\u00e`, `\u{}`, `\u{d800}`, `\u{110000}`, `\u{ffffffff}`, `\u{41`,
	} {
		if _, err := AppendUnescaped(nil, []byte(unknown)); err == nil || string(Expand(unknown)) != unknown {
			t.Errorf("%s: got %q, %v", unknown, Expand(unknown), err)
		}
	}
}

func TestEscapesOfCStayInOperands(t *testing.T) {
	const text = `\u00e9\U0001F419\'\?`
	if got := Expand(text); string(got) != text {
		t.Errorf("got %q", got)
	}
}

func FuzzEscapes(f *testing.F) {
	onlyInC := regexp.MustCompile(`\\(['?U]|u[^{])`)
	f.Add([]byte("a\\n\x01b\x7f\xff é\\u{41}\\"))
	f.Fuzz(func(t *testing.T, text []byte) {
		strict, err := AppendUnescaped(nil, text)
		if err == nil && !onlyInC.Match(text) && !bytes.Equal(strict, Expand(string(text))) {
			t.Fatalf("%q: the two readers differ", text)
		}
		if back, err := AppendUnescaped(nil, AppendEscaped(nil, text)); !bytes.Equal(back, text) || err != nil {
			t.Fatalf("%q came back as %q, %v", text, back, err)
		}
	})
}
