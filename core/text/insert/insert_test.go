package insert

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/search"
	"strbox/tests/sample"
)

type written []string

func (w *written) WriteEnded(text []byte, _ string) error {
	*w = append(*w, string(text))
	return nil
}

// A call has the markers, each one whole line or "".
type call struct {
	after, before, instead string
	top, ifMissing         bool
	text                   []string
}

// apply is the simple version, which has all lines at hand.
func (c call) apply(lines []string) (result []string, found bool) {
	start, end := 0, len(lines)
	if c.after != "" {
		if start = slices.Index(lines, c.after) + 1; start == 0 {
			return lines, false
		}
	}
	if at := slices.Index(lines[start:], c.before); c.before != "" && at >= 0 {
		end = start + at
	} else if c.before != "" && c.instead == "" {
		return lines, false
	}
	searched := lines
	if c.instead != "" {
		searched = lines[start:end]
	}
	framed := func(lines []string) string { return "\n" + strings.Join(lines, "\n") + "\n" }
	if c.ifMissing && (len(c.text) == 0 || strings.Contains(framed(searched), framed(c.text))) {
		return lines, true
	}
	inside := slices.Clone(lines[start:end])
	switch {
	case c.instead != "" && slices.Contains(inside, c.instead):
		for i, line := range slices.Backward(lines[start:end]) {
			if line == c.instead {
				inside = slices.Replace(inside, i, i+1, c.text...)
			}
		}
	case c.instead != "" && c.after+c.before != "":
		at := len(inside)
		for at > 0 && inside[at-1] == " " {
			at--
		}
		inside = slices.Insert(inside, at, c.text...)
	case c.after != "" && c.before != "":
		inside = c.text
	case c.top || c.after != "":
		inside = slices.Insert(inside, 0, c.text...)
	default:
		inside = append(inside, c.text...)
	}
	return slices.Concat(lines[:start], inside, lines[end:]), true
}

func TestInserterEqualsTheSimpleVersion(t *testing.T) {
	random := sample.New(1)
	some := func(most int) (lines []string) {
		for range random.IntN(most + 1) {
			lines = append(lines, random.Pick("a", "b", "c", " "))
		}
		return lines
	}
	matcher := func(line string) *search.Matcher {
		m, _ := search.Compile([]byte(line), search.Options{})
		return map[bool]*search.Matcher{true: m}[line != ""]
	}
	marker := func(line string) *search.Marker {
		return map[bool]*search.Marker{true: {Matcher: matcher(line)}}[line != ""]
	}
	for range 10000 {
		c := call{
			after:     random.Pick("", "a"),
			before:    random.Pick("", "", "a", "b"),
			instead:   random.Pick("", "", "b", "c"),
			ifMissing: random.IntN(3) == 0,
			text:      some(3),
		}
		c.top = c.after+c.before+c.instead == "" && random.IntN(2) == 0
		inserter := Inserter{
			After: marker(c.after), Before: marker(c.before), Instead: matcher(c.instead),
			Top: c.top, IfMissing: c.ifMissing, Limit: 1 << 20,
		}
		for _, line := range c.text {
			inserter.Lines = append(inserter.Lines, []byte(line))
		}
		for range 2 {
			var got written
			lines := some(8)
			for _, line := range lines {
				if err := inserter.Take(&got, []byte(line), "\n", "\n"); err != nil {
					t.Fatal(err)
				}
			}
			err := inserter.End(&got, "\n")
			if want, found := c.apply(lines); !slices.Equal(got, want) || errors.Is(err, search.ErrNoMarker) == found {
				t.Fatalf("%+v on %q: got %q, %v; want %q", c, lines, got, err, want)
			}
		}
	}
}
