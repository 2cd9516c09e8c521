package units

import (
	"bytes"
	"testing"

	"strbox/core/text/ansi"
	"strbox/core/text/chars"
	"strbox/tests/sample"
)

// itemsOf is the simple version: the offset and the total length after each item.
func itemsOf(ruler Ruler, text []byte) (offsets, lengths []int) {
	offsets, lengths = []int{0}, []int{0}
	for at, total := 0, 0; at < len(text); {
		size, length := 1, 1
		switch {
		case ruler.Unit == Chars:
			_, size = chars.First(text[at:])
		case ruler.Unit == Graphemes:
			size, _ = segmentGrapheme(text[at:])
		case ruler.Unit == Columns && !ruler.Raw && ansi.Length(text[at:]) > 0:
			size, length = ansi.Length(text[at:]), 0
		case ruler.Unit == Columns:
			size, length = segmentGrapheme(text[at:])
		}
		at, total = at+size, total+length
		offsets, lengths = append(offsets, at), append(lengths, total)
	}
	return offsets, lengths
}

func TestRulerEqualsSimpleVersion(t *testing.T) {
	random := sample.New(1)
	for range 20000 {
		ruler, text := Ruler{Unit: Unit(random.IntN(4)), Raw: random.IntN(4) == 0}, random.Record(40)
		offsets, lengths := itemsOf(ruler, text)
		total := lengths[len(lengths)-1]
		count := random.IntN(total + 3)
		floor, ceiling := 0, len(offsets)-1
		for i, length := range lengths {
			if length <= count {
				floor = i
			}
			if length >= count {
				ceiling = min(ceiling, i)
			}
		}
		size, length := ruler.Prefix(text, count)
		if ruler.Len(text) != total || size != offsets[floor] || length != lengths[floor] ||
			ruler.Skip(text, count) != offsets[ceiling] || ruler.Position(text, size) != length {
			t.Fatalf("%v, %d of %q: prefix %d, %d; items end at %v with %v",
				ruler, count, text, size, length, offsets, lengths)
		}
	}
}

func TestPlainCharactersAreWhatTheLibrariesSay(t *testing.T) {
	for r := range rune(0x10000) {
		if width := plainWidth(r); width > 0 {
			for _, next := range []rune{r, 'a', '한'} {
				size, got := segmentGrapheme([]byte(string(r) + string(next)))
				if size != len(string(r)) || got != width {
					t.Fatalf("%U before %U: size %d, width %d", r, next, size, got)
				}
			}
		}
	}
}

func TestWidths(t *testing.T) {
	for text, want := range map[string]int{
		"東京": 4, "±§": 2, "e\u0301": 1, "\u0301": 0, "a\tb": 2, "\x1b[1mab\x1b[0m": 2, "\xE2\x82": 2, "é\xF0\x9F": 3,
		"🇩🇪": 2, "👩‍👩‍👧": 2, "☝🏽": 2, "❤": 1, "❤\uFE0F": 2, "1\uFE0F\u20E3": 2, "a\uFE0F": 1,
		"हिन्दी": 5, "\u1100\u1161\u11A8": 2, "ｶﾞ": 2,
	} {
		if got := (Ruler{Unit: Columns}).Len([]byte(text)); got != want {
			t.Errorf("%+q: got %d, want %d", text, got, want)
		}
	}
}

func FuzzSpan(f *testing.F) {
	for _, seed := range []string{
		"1", "-2", "..", "1..-1", "..=-1", "-9+2", "+1+1", "1+-1",
		"1..2..3", "9223372036854775807+9223372036854775807", "",
	} {
		f.Add(seed, "a東\x1b[1me\u0301\xff")
	}
	f.Fuzz(func(t *testing.T, source, text string) {
		span, err := ParseSpan(source)
		if err != nil {
			return
		}
		for unit := range Names() {
			ruler := Ruler{Unit: Unit(unit)}
			part := ruler.Slice([]byte(text), span)
			if !bytes.Contains([]byte(text), part) || span.extent == forLength && ruler.Len(part) > span.end {
				t.Fatalf("%s of %q in unit %d: got %q", source, text, unit, part)
			}
		}
	})
}
