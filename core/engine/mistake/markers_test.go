package mistake

import (
	"slices"
	"strings"
	"testing"

	"strbox/core/engine/record"
	"strbox/core/text/search"
	"strbox/tests/sample"
)

// One record at a time is the simple path, which skips no line.
func TestFollowingBlocksEqualsFollowingRecords(t *testing.T) {
	random := sample.New(1)
	marker := func(name string) *search.Marker {
		regex := random.Pick("", "[ab]", "^a.b$", "a", "^b", "c+", "^$")
		if regex == "" {
			return nil
		}
		matcher, _ := search.Compile([]byte(regex), search.Options{Syntax: search.Regex})
		return &search.Marker{Matcher: matcher, Name: name}
	}
	withDoubts := 0
	for range 3000 {
		layout := Layout{
			Opening: marker("opening"),
			Closing: marker("closing"),
			Instead: marker("instead"),
			Repeats: random.IntN(2) == 0,
		}
		byBlock, byRecord := NewFollower(layout), NewFollower(layout)
		var done int64
		for range 3 {
			var text strings.Builder
			first := done
			for range 1 + random.IntN(4) {
				line := random.Pick("a", "b", "[ab]", "a.b", "axb", "c", "c+", "", "x", "x")
				text.WriteString(line + random.Pick("\n", "\r\n"))
				single := record.Single([]byte(line), record.LF)
				single.Line = done
				byRecord.Take(&single)
				done++
			}
			b := framing.Block([]byte(text.String()))
			b.Line = first
			byBlock.Take(&b)
		}
		got, want := byBlock.Doubts(true, done), byRecord.Doubts(true, done)
		if !slices.Equal(got, want) {
			t.Fatalf("%v: got %v, want %v", layout, got, want)
		}
		withDoubts += min(len(want), 1)
	}
	if withDoubts < 500 {
		t.Errorf("only %d of the samples have a doubt", withDoubts)
	}
}
