package format

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"strbox/core/resource/limit"
	"strbox/core/text/units"
	"strbox/tests/sample"
)

var inChars = Options{Ruler: units.Ruler{Unit: units.Chars}, Limit: 1 << 16}

func fill(source string, options Options, values ...string) (string, error) {
	spec, err := Parse(source, options)
	if err != nil {
		return "", err
	}
	var all [][]byte
	for _, value := range values {
		all = append(all, []byte(value))
	}
	result, err := spec.Append(nil, all)
	return string(result), err
}

func TestVerbsEqualPackageFmt(t *testing.T) {
	random := sample.New(1)
	for range 30000 {
		letter := random.Pick("d", "b", "o", "x", "X", "e", "E", "f", "g", "G", "s", "c", "t", "hex")
		flags := string(random.Text(3, []string{"+", "-", "#", "0", " "}))
		precision := random.Pick("", "", ".", ".0", ".3", ".40")
		options := inChars
		var value any
		switch letter {
		case "d", "b", "o", "x", "X":
			value = int64(random.Uint64()) >> random.IntN(64)
			if strings.Contains(flags, "#") {
				flags = strings.ReplaceAll(flags, "0", "") // fmt alone leaves the prefix out of the width
			}
			if value == int64(0) {
				flags = strings.NewReplacer("+", "", " ", "").Replace(flags) // and drops the sign with the digits
			}
		case "s":
			value = string(random.Text(6, sample.ASCII, sample.Scripts))
		case "hex":
			letter, value, options.HexBytes = random.Pick("x", "X"), string(random.Record(3)), true
		case "c":
			value = []int{'a', 'ж', '😀'}[random.IntN(3)]
		case "t":
			value = random.IntN(2) == 0
		default:
			floats := []float64{
				0, math.Inf(1), math.Inf(-1), math.NaN(), 100, 1e21,
				-random.Float64(), math.Float64frombits(random.Uint64()),
			}
			value = floats[random.IntN(len(floats))]
		}
		source := "<%" + flags + random.Pick("", "1", "12", "70") + precision + letter + ">"
		if got, err := fill(source, options, fmt.Sprint(value)); got != fmt.Sprintf(source, value) {
			t.Fatalf("%q of %v: got %q, %v; want %q", source, value, got, err, fmt.Sprintf(source, value))
		}
	}
}

func TestIntegersOfAnySize(t *testing.T) {
	huge := new(big.Int).Exp(big.NewInt(-7), big.NewInt(9001), nil)
	for _, source := range []string{"%d", "%#x", "%b", "%o"} {
		for _, text := range []string{huge.String(), fmt.Sprintf("%#x", huge)} {
			if got, err := fill(source, inChars, text); got != fmt.Sprintf(source, huge) {
				t.Errorf("%s of %.20s...: got %.20s..., %v", source, text, got, err)
			}
		}
	}
}

func TestHugeWidthsAreRefused(t *testing.T) {
	for _, source := range []string{
		"%99999999999999999999s", "%-70000d", "%.9223372036854775807d", "%070000f", "%.70000000f",
	} {
		if _, err := fill(source, inChars, "1"); !errors.Is(err, limit.ErrExceeded) {
			t.Errorf("%s: got %v", source, err)
		}
	}
}

func FuzzSpec(f *testing.F) {
	for _, seed := range []string{
		"%s", "%-5.2[2]q|%1$+#08x", `\x25%%\`, "%", "%[", "%[0]d", "%.", "%é", "%#.3U %c", "%999999999999e",
	} {
		f.Add(seed, "65", "1.5")
	}
	f.Fuzz(func(t *testing.T, source, first, second string) {
		got, err := fill(source, inChars, first, second)
		if err == nil && strings.Contains(got, "%!") && !strings.ContainsAny(source+first+second, `!\c`) {
			t.Fatalf("%q: got %q", source, got)
		}
		literal := inChars
		literal.Literal = true
		if got, err := fill(strings.ReplaceAll(source, "%", "%%"), literal); got != source {
			t.Fatalf("%q with its percent signs doubled: got %q, %v", source, got, err)
		}
	})
}
