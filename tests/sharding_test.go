package tests

import "testing"

func TestShardsGiveTheSameOutput(t *testing.T) {
	needs(t, "parallel")
	folder := t.TempDir()
	bash(t, folder, `seq 9000 | sformat --eol crlf ' Größe %d,МИР the,東京 ' >input`)
	for _, call := range []string{
		"supper", "strim", "ssplit -f 3,1 ,", "ssplit ,", "sformat -d , %-12s", "sreplace -i GRÖSSE x", "smatch 7", "slen", "swrap 9", "schain trim then rev",
	} {
		script := "set -e; " + call + " <input >whole; test -s whole; parallel --pipepart -k -a input --block 100k " + call + " | cmp - whole"
		if got := bash(t, folder, script); got != "" {
			t.Errorf("%s: %s", call, got)
		}
	}
}
