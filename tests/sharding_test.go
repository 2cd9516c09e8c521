package tests

import (
	"fmt"
	"testing"

	"strbox/tests/sample"
)

func TestShardsGiveTheSameOutput(t *testing.T) {
	t.Parallel()
	needs(t, "parallel")
	folder := t.TempDir()
	bash(t, folder, `seq 9000 | sformat --eol crlf ' Größe %d,МИР the,東京 ' >input`)
	calls := []string{
		"supper", "strim", "ssplit -f 3,1 ,", "ssplit ,", "sformat -d , %-12s",
		"sreplace -i GRÖSSE x", "smatch 7", "slen", "swrap 9", "schain trim then rev",
	}
	for _, call := range calls[:sample.Rounds(len(calls))] {
		script := fmt.Sprintf(`set -e; %[1]s <input >whole; test -s whole
			parallel --pipepart -k -a input --block 100k %[1]s | cmp - whole`, call)
		if got := bash(t, folder, script); got != "" {
			t.Errorf("%s: %s", call, got)
		}
	}
}
