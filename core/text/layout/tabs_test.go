package layout

import (
	"testing"

	"strbox/core/text/units"
	"strbox/tests/sample"
)

func TestTabsKeepToTheWidth(t *testing.T) {
	random := sample.New(1)
	for range 5000 {
		ruler := units.Ruler{Unit: units.Columns, Tabs: 1 + random.IntN(5)}
		text := random.Text(12, []string{"a", "b", "\t", " "})
		width := 1 + random.IntN(14)

		want := string(text)
		for cut := 1; ruler.Len([]byte(want)) > width; cut++ {
			want = "…" + string(text[cut:])
		}
		if got := NewShortener(ruler, width, []byte("…"), true).Append(nil, text); string(got) != want {
			t.Fatalf("%q shortened to %d, %+v: got %q, want %q", text, width, ruler, got, want)
		}

		padder := Padder{Ruler: ruler, Align: Alignment(random.IntN(3)), Fill: []byte("."), Limit: 1 << 10}
		if got, err := padder.Append(nil, text, width); err != nil || ruler.Len(got) != max(width, ruler.Len(text)) {
			t.Fatalf("%q padded to %d, %+v: got %q, %v", text, width, padder, got, err)
		}

		wrapper := Wrapper{Ruler: ruler, Width: width, KeepIndent: random.IntN(2) == 0}
		err := wrapper.Wrap(text, func(line []byte) error {
			if ruler.Len(line) > width {
				t.Fatalf("%q wrapped at %d, %+v: got the line %q", text, width, ruler, line)
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}
