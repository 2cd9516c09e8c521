package order

import (
	"math/big"
	"slices"
	"testing"

	"strbox/core/text/alike"
	"strbox/tests/sample"
)

func compare(t *testing.T, o *Order, a, b string) int {
	key, errA := o.Key([]byte(a))
	key = slices.Clone(key)
	other, errB := o.Key([]byte(b))
	if errA != nil || errB != nil {
		t.Fatal(errA, errB)
	}
	return o.Compare(key, other)
}

func TestNumericEqualsBigRat(t *testing.T) {
	random, o := sample.New(1), New(Numeric, alike.Rule{})
	number := func() (string, *big.Rat) {
		digits := func() string { return string(random.Text(4, []string{"0", "0", "1", "9", "99999999999999999"})) }
		text := random.Pick("", "-", "+") + "0" + digits() + "." + digits() + random.Pick("", "", "e1", "E-2", "e17")
		if random.IntN(9) == 0 {
			text = random.Pick("0x10", "-0b1", "16", "0o0")
		}
		value, _ := new(big.Rat).SetString(text)
		return text, value
	}
	for range 20000 {
		a, valueA := number()
		b, valueB := number()
		if got := compare(t, o, a, b); got != valueA.Cmp(valueB) {
			t.Fatalf("%s against %s: got %d", a, b, got)
		}
	}
}

func TestNatural(t *testing.T) {
	sorted := []string{
		"", "!", "1.9", "1.10", "1.10.0", "1.10a", "2", "99999999999999999999",
		"100000000000000000000", "a", "A2", "a10", "B1",
	}
	o := New(Natural, alike.Rule{IgnoreCase: true})
	for i, a := range sorted {
		for _, b := range sorted[i+1:] {
			if compare(t, o, a, b) != -1 || compare(t, o, b, a) != +1 {
				t.Errorf("%q is not before %q", a, b)
			}
		}
	}
	if compare(t, o, "Maß07", "mass7") != 0 {
		t.Error("case or a leading zero counts")
	}
}
