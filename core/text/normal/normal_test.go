package normal

import (
	"bytes"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"strbox/tests/sample"
)

func TestEqualsTheExactAlgorithm(t *testing.T) {
	random := sample.New(1)
	alphabet := []string{
		"a", "é", "ẫ", "ﬁ", "가", "ㄱ", "ㅠ", "ㄳ", "\u1100", "\u1161", "\u11A8",
		"ｶ", "ﾞ", "\u0301", "\u0323", "\u0344", "\u0B47", "\u0B3E", "\u0F73",
	}
	for round := range 10000 {
		normalizer := &Normalizer{Form: norm.Form(random.IntN(4))}
		text := random.Text(8, alphabet)
		if round%200 == 0 { // several pieces
			text = random.Text(6000, alphabet)
		}
		want := normalizer.appendExact([]byte("e"), text, normalizer.Form)
		if got := normalizer.Append([]byte("e"), text); !bytes.Equal(got, want) {
			t.Fatalf("form %d of %+.99q: got %+.99q, want %+.99q", normalizer.Form, text, got, want)
		}
	}
}

func TestResults(t *testing.T) {
	many := strings.Repeat
	for _, c := range []struct {
		normalizer Normalizer
		text, want string
	}{
		{Normalizer{Form: norm.NFC}, "a" + many("\u0301", 40) + "\u0323", "ạ" + many("\u0301", 40)},
		{Normalizer{Form: norm.NFD}, "á" + many("\u0323", 40), "a" + many("\u0323", 40) + "\u0301"},
		{Normalizer{Form: norm.NFC}, many("ㅠ", 40) + "a\u034F\u0301", many("ㅠ", 40) + "a\u034F\u0301"},
		{Normalizer{Form: norm.NFKC}, "\u1099\u1100ㅠ\u0308", "\u1099규\u0308"},
		{Normalizer{Form: norm.NFC}, "e\xFF\u0301e\u0301\xE2\x82", "e\xFF\u0301é\xE2\x82"},
		{Normalizer{Form: norm.NFC, StripMarks: true}, "Ångström ẫ άλφα й が कि ø ≠", "Angstrom a αλφα й が कि ø ≠"},
	} {
		if got := c.normalizer.Append(nil, []byte(c.text)); string(got) != c.want {
			t.Errorf("form %d of %+q: got %+q, want %+q", c.normalizer.Form, c.text, got, c.want)
		}
	}
}

func TestNothingIsPartedAtTheSeamOfPieces(t *testing.T) {
	for _, pair := range []string{"ㄱㅠ", "가ㄳ", "ﾡￂ", "\u1100\u1161", "ｶﾞ", "e\u0301", "\u0B47\u0B3E"} {
		for padding := pieceSize - len(pair); padding <= pieceSize; padding++ {
			normalizer, text := &Normalizer{Form: norm.NFKC}, []byte(strings.Repeat(".", padding)+pair)
			want := normalizer.appendExact(nil, text, norm.NFKC)
			if got := normalizer.Append(nil, text); !bytes.Equal(got, want) {
				t.Errorf("%+q after %d bytes: got %+q, want %+q", pair, padding, got[padding:], want[padding:])
			}
		}
	}
}
