package number

import (
	"math/big"
	"testing"
)

// FuzzSize checks that a size is digits that read back as themselves, and is the nearest to the exact product.
func FuzzSize(f *testing.F) {
	for _, seed := range []string{
		"1.5", "2 MiB", "1e3", "1E", "-0", "1e-999999999999", "9e999999999999", ".5", "0x1B", "9007199254740993",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if size, err := AppendSizeInBytes(nil, []byte(text), 1024); err == nil && len(size) <= maxSizeDigits {
			if again, err := AppendSizeInBytes(nil, size, 1000); err != nil || string(again) != string(size) {
				t.Fatalf("%q is %s, which is %s, %v", text, size, again, err)
			}
		}
		n, ok := scan([]byte(text))
		size, err := AppendSizeInBytes(nil, []byte(text+"K"), 1024)
		if !ok || err != nil || max(n.exponent, -n.exponent) > 1000 {
			return
		}
		exact, _ := new(big.Rat).SetString(text)
		want := exact.Mul(exact, big.NewRat(1024, 1)).FloatString(0)
		if string(size) != want {
			t.Fatalf("%qK: got %s, want %s", text, size, want)
		}
	})
}
