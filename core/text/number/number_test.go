package number

import (
	"encoding/json"
	"math"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"strbox/tests/sample"
)

func TestConversions(t *testing.T) {
	const no = "not a number"
	for _, c := range []struct{ text, integer, float string }{
		{" 010\u00A0", "10", "10"}, {"-0", "0", "-0"},
		{"+0x1F", "31", "31"}, {"-0b11", "-3", "-3"}, {"0O17", "15", "15"},
		{"4.0", "4", "4"}, {"1.25e2", "125", "125"}, {"1200E-2", "12", "12"}, {"5.", "5", "5"},
		{"0e99999999999999999999", "0", "0"}, {"1e21", "1000000000000000000000", "1e+21"},
		{".5", "not an integer", "0.5"}, {"1e-7", "not an integer", "1e-7"},
		{"9007199254740993", "9007199254740993", "9007199254740992"}, {"1e999999999", "huge", "too large"},
		{"1,5", "comma", "comma"}, {"inf", no, "not a finite"},
		{"", no, no}, {"1_0", no, no}, {"0x", no, no}, {"1e", no, no},
		{"0x1p4", no, no}, {"--1", no, no}, {".", no, no},
	} {
		check := func(convert func(dst, text []byte) ([]byte, error), want string) {
			got, err := convert(nil, []byte(c.text))
			isRight := string(got) == want
			if err != nil {
				isMessage := want[0] >= 'a'
				isRight = isMessage && strings.Contains(err.Error(), want)
			}
			if !isRight {
				t.Errorf("%q: got %q, %v; want %s", c.text, got, err, want)
			}
		}
		check(AppendAsInteger, c.integer)
		check(AppendAsFloat, c.float)
	}
}

func TestShortestFloatIsThatOfJSON(t *testing.T) {
	random := sample.New(1)
	for range 5000 {
		value := (random.Float64() - 0.5) * math.Pow(10, float64(random.IntN(80)-40))
		want, _ := json.Marshal(value)
		if got, err := AppendAsFloat(nil, strconv.AppendFloat(nil, value, 'e', 20, 64)); string(got) != string(want) {
			t.Fatalf("got %s, %v; want %s", got, err, want)
		}
	}
}

func FuzzInteger(f *testing.F) {
	for _, seed := range []string{"12", "-1.50e1", "0xff", "1e-1", "00.0", "18446744073709551616"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := AppendAsInteger(nil, []byte(text))
		if err != nil || string(got) == "0" {
			return
		}
		want, ok := new(big.Rat).SetString(strings.TrimSpace(text))
		if !ok || !want.IsInt() || want.Num().String() != string(got) {
			t.Fatalf("%q: got %s, want %v", text, got, want)
		}
	})
}
