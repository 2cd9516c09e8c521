package charset

import (
	"bytes"
	"testing"

	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// One character at a time is too little for the fast paths.
func TestSingleBytesEqualOneAtATime(t *testing.T) {
	random := sample.New(1)
	for round := range 200 {
		e, _ := Lookup(random.Pick("cp1251", "cp1252", "cp1255", "cp1258", "koi8-r", "cp437"))
		var src, want []byte
		for range 5000 {
			b := byte(random.IntN(128 + round%4*128/3))
			if char, _, err := e.AppendDecoded(nil, []byte{b}, true, true); err == nil {
				src, want = append(src, b), append(want, char...)
			} else if round%8 == 7 && len(src) > 4500 {
				break
			}
		}
		if got, _, err := e.AppendDecoded(nil, src, true, true); err != nil || !bytes.Equal(got, want) {
			t.Fatalf("%s: decoding differs: %v", e.Name, err)
		}
		if got, err := e.AppendEncoded(nil, want); err != nil || !bytes.Equal(got, src) {
			t.Fatalf("%s: encoding differs: %v", e.Name, err)
		}
		good := want[:chars.BoundaryUpTo(want, random.IntN(len(want)))]
		bad := append(append(bytes.Clone(good), random.Pick("\xD0 ", "\x80", "ʬ", "東", "\xC0\x80")...), want...)
		if got, err := e.AppendEncoded(nil, bad); err == nil || !bytes.Equal(got, src[:chars.Count(good)]) {
			t.Fatalf("%s: %d bytes are written before %v, want %d", e.Name, len(got), err, chars.Count(good))
		}
	}
}
