package normal

import (
	"bytes"
	"testing"

	"golang.org/x/text/unicode/norm"

	"strbox/tests/sample"
)

func TestKnownResultsEqualTheSimpleVersion(t *testing.T) {
	random := sample.New(1)
	odd := []string{
		"й", "и", "\u0306", "\u0323", "e", "ᄀ", "ᅡ", "ᆨ", "가", "ㅏ",
		"ｶ", "ﾞ", "か", "\u3099", "େ", "ା", "ø", "—", "<", "\u0338",
	}
	for round := range 16 {
		n := &Normalizer{Form: norm.Form(round % 4), StripMarks: round&4 != 0, ASCII: round&8 != 0}
		n.Append(nil, make([]byte, 1<<16))
		for range 400 {
			var text []byte
			for range 4 {
				text = append(text, random.Text(30, sample.ASCII, []string{"ж", "東"})...)
				text = append(text, random.Text(4, odd, odd, sample.Odd, sample.Invalid)...)
			}
			if got, want := n.Append(nil, text), n.appendPiece(nil, text); !bytes.Equal(got, want) {
				t.Fatalf("round %d, %q: got %q, want %q", round, text, got, want)
			}
		}
	}
}
