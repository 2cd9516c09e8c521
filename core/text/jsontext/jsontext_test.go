package jsontext

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"
)

func FuzzEqualsEncodingJSON(f *testing.F) {
	for _, seed := range []string{
		`["a\n\u00e9\ud83d\ude00\/", ""]`, ` [ 1.5e3 , true,null ] `,
		`[]`, `["\ud83d"]`, `[["a"]]`, `["a",]`, "<\x00\"\x7f\u2028",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var back string
		quoted := AppendString(nil, []byte(text))
		if err := json.Unmarshal(quoted, &back); err != nil || utf8.ValidString(text) && back != text {
			t.Fatalf("%q came back as %q, %v", text, back, err)
		}
		var got []string
		err := EachElement([]byte(text), new([]byte), func(element []byte) error {
			got = append(got, string(element))
			return nil
		})
		if err != nil || !utf8.ValidString(text) {
			return
		}
		var raw []json.RawMessage
		if err := json.Unmarshal([]byte(text), &raw); err != nil || len(raw) != len(got) {
			t.Fatalf("%q: got %q; the library has %q, %v", text, got, raw, err)
		}
		for i, element := range raw {
			want := strings.TrimPrefix(string(element), "null")
			if element[0] == '"' && json.Unmarshal(element, &want) != nil || got[i] != want {
				t.Fatalf("%q: got %q, want %q", text, got[i], want)
			}
		}
	})
}
