package alike

import (
	"bytes"
	"testing"

	"strbox/core/text/chars"
	"strbox/tests/sample"
)

func TestBareTextEqualsThatOfTheNormalizer(t *testing.T) {
	random := sample.New(1)
	for _, rule := range []Rule{{IgnoreAccents: true}, {IgnoreAccents: true, IgnoreCase: true}} {
		keyer := NewKeyer(rule)
		for round := range 20000 {
			text := chars.Append(random.Record(3), rune(round%0x900))
			text = append(text, random.Text(9, sample.Odd, sample.Scripts, sample.Invalid, sample.LineEnds)...)
			got, want := keyer.appendBare([]byte("x"), text), keyer.normalizer.Append([]byte("x"), text)
			if !bytes.Equal(got, want) {
				t.Fatalf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}

func TestTrailLeadsBackFromAnyUnitInAnyOrder(t *testing.T) {
	random := sample.New(2)
	for _, rule := range []Rule{{IgnoreAccents: true}, {true, true, true}, {true, true, false}} {
		trail := Trail{Keyer: NewKeyer(rule)}
		for range 100 {
			text := random.Text(600, sample.ASCII, sample.Odd, sample.Scripts, sample.Invalid, sample.LineEnds)
			trail.Reset(text)
			for range 20 {
				at := random.IntN(len(text) + 1)
				if !chars.IsBoundary(text, at) || !IsEdge(text, at) {
					continue
				}
				inKey := len(trail.Respell(nil, text[:at]))
				isEdge := !rule.IgnoreAccents || IsEdge(trail.Key, inKey)
				if trail.InText(inKey) != at || trail.InKey(at) != inKey || !isEdge {
					t.Fatalf("%+v, %q: offset %d is not %d of the key", rule, text, at, inKey)
				}
			}
		}
	}
}
