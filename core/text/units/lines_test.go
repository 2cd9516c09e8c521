package units

import (
	"fmt"
	"testing"

	"strbox/core/text/block"
	"strbox/tests/sample"
)

func TestCharIndexEqualsRunes(t *testing.T) {
	random, index := sample.New(7), new(CharIndex)
	for range 2000 {
		lines := block.Lines{Terminator: random.Pick("\n", "\x00")[0], Known: block.Known{Valid: true}}
		count := random.IntN(1 << random.IntN(9))
		var lengths, prefixes string
		for range 1 + random.IntN(20) {
			line := []rune(string(random.Text(1<<random.IntN(12), sample.ASCII, sample.Scripts)))
			lines.Text = append(append(lines.Text, string(line)...), lines.Terminator)
			lengths += fmt.Sprint(len(line), string(lines.Terminator))
			prefixes += string(line[:min(count, len(line))]) + string(lines.Terminator)
		}
		gotLengths, _ := index.AppendLengths(make([]byte, 0, random.IntN(50)), lines)
		gotPrefixes, _ := index.AppendPrefixes(make([]byte, 0, random.IntN(5000)), lines, count)
		if string(gotLengths) != lengths || string(gotPrefixes) != prefixes {
			t.Fatalf("%q, first %d: got %q and %q", lines.Text, count, gotLengths, gotPrefixes)
		}
	}
}
