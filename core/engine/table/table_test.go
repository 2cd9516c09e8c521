package table

import (
	"fmt"
	"testing"

	"strbox/core/engine/record"
	"strbox/core/text/split"
)

func TestLayouts(t *testing.T) {
	for _, c := range []struct{ text, list, want string }{
		{"a;b\n1;2\n", "2", `';' from row 0: [] [{2 2  false}]`},
		{"sep=|\ntitle\n A |b\n", "b,a", `'|' from row 3: [" A " "b"] [{2 2  false} {1 1  false}]`},
		{"t,t,2024\n", "t_2,2024", `',' from row 1: ["t" "t_2" "2024"] [{2 3  false}]`},
		{"price\n3,50\n", "price", `'ÿ' from row 1: ["price"] [{1 1  false}]`},
		{"a,b;c\n", "1", "more is needed"},
		{"title\n", "a", "more is needed"},
	} {
		list, err := split.ParseList(c.list)
		if err != nil {
			t.Fatal(err)
		}
		table := &Table{CSV: true}
		fields := table.Fields(split.WhiteSpace(), split.Options{}, list)
		size, err := table.Cut([]byte(c.text), record.NewFraming(false, false, false), false, nil)
		got := "more is needed"
		if size > 0 {
			got = fmt.Sprintf("%q from row %d: %q %v", fields.Separator, table.Layout().Top, fields.Header, fields.List)
		}
		if err != nil || got != c.want {
			t.Errorf("%s of %q: got %s, %v; want %s", c.list, c.text, got, err, c.want)
		}
	}
}
