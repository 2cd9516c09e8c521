package tests

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"strbox/tests/sample"
)

// The files are large enough for many blocks on all cores,
// and k and q are rare enough to leave some blocks without a match.
func TestContextAndListsEqualGrep(t *testing.T) {
	t.Parallel()
	needs(t, "grep")
	random, folder := sample.New(1), t.TempDir()
	if err := os.Mkdir(filepath.Join(folder, "d"), 0o777); err != nil {
		t.Fatal(err)
	}
	word := func(longest int) (text []byte) {
		for range 1 + random.IntN(longest) {
			text = append(text, "abcdeA"[random.IntN(6)])
		}
		return text
	}
	for name, count := range map[string]int{"d/1": 40, "d/2": 40000, "d/3": 0, "d/4": 9} {
		var text []byte
		for range count {
			rare := map[int]string{0: "q", 1: "k", 2: "k", 3: "k"}[random.IntN(min(count, 15000))]
			text = fmt.Appendf(text, "%s %s%s%s\n", word(9), word(9), rare, strings.Repeat(".", random.IntN(60)))
		}
		write(t, folder, name, text)
	}
	for name, count := range map[string]int{"few": 4, "many": 600} {
		var list [][]byte
		for range count {
			list = append(list, append(word(3), "ab"[random.IntN(2)], 'c', "de"[random.IntN(2)]))
		}
		write(t, folder, name, bytes.Join(list, []byte("\n")))
	}
	for range 60 {
		context := random.Pick("-A", "-B", "-C", "-B1 -A") + random.Pick("0", "1", "2", "7", "9000")
		flags := context + random.Pick("", " -n") + random.Pick("", "", " -v") + random.Pick("", "", " -m3")
		pattern := random.Pick("q", "k", "aa", "abc", "-E 'k|dddd'", "-f few", "-wf many")
		if random.IntN(4) == 0 {
			flags = random.Pick("-o", "-c", "-n", "-L", "-no")
			pattern = random.Pick("-f", "-if", "-wf", "-iwf") + random.Pick(" few", " many")
		}
		ours := "smatch --threads " + random.Pick("1", "2", "5") + " " + flags
		theirs := "grep " + flags
		calls := [][2]string{
			{ours + " " + pattern + " <d/2", theirs + " " + pattern + " <d/2"},
			{"cat d/2 | " + ours + " " + pattern, theirs + " " + pattern + " <d/2"},
			{ours + " --files -H " + pattern + " d/*", theirs + " " + pattern + " d/*"},
			{ours + " -R " + pattern + " d", theirs + " " + pattern + " d/*"},
		}
		call := calls[random.IntN(len(calls))]
		if got := bash(t, folder, "export LC_ALL=C; cmp <("+call[0]+") <("+call[1]+")"); got != "" {
			t.Errorf("%s: %s", call[0], got)
		}
	}
}
