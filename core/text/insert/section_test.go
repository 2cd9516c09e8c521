package insert

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/search"
	"strbox/tests/sample"
)

// withSection is the simple version, which has all lines at hand.
func withSection(lines []string, top bool) (result []string, ok bool) {
	var marks string
	var at []int
	for i, line := range lines {
		if line = strings.TrimSpace(line); line == "B" || line == "E" {
			marks, at = marks+line, append(at, i)
		}
	}
	switch {
	case marks == "BE":
		return slices.Concat(lines[:at[0]+1], []string{"new"}, lines[at[1]:]), true
	case marks != "":
		return lines, false
	case top:
		return slices.Concat([]string{"B", "new", "E"}, lines), true
	}
	return slices.Concat(lines, []string{"B", "new", "E"}), true
}

func TestSectionEqualsTheSimpleVersion(t *testing.T) {
	random := sample.New(2)
	for range 2000 {
		section := Section{
			First: Bound{Line: []byte("B")},
			Last:  Bound{Line: []byte("E")},
			Lines: [][]byte{[]byte("new")},
			Limit: 1 << 20,
		}
		section.Top, section.DropsOnFailure = random.IntN(2) == 0, random.IntN(2) == 0
		if err := section.Prepare(); err != nil {
			t.Fatal(err)
		}
		for range 3 {
			var lines []string
			var got written
			for i := range random.IntN(6) {
				lines = append(lines, random.Pick("a", "see B", "", " B", "E\t"))
				number := func() int64 { return int64(i + 1) }
				if err := section.Take(&got, []byte(lines[i]), "\n", "\n", number); err != nil {
					t.Fatal(err)
				}
			}
			err := section.End(&got, "\n")
			want, ok := withSection(lines, section.Top)
			writesAll := ok || !section.DropsOnFailure
			if errors.Is(err, search.ErrBadMarkers) == ok || writesAll && !slices.Equal(got, want) {
				t.Fatalf("%q, top %v: got %q, %v; want %q", lines, section.Top, got, err, want)
			}
		}
	}
}
