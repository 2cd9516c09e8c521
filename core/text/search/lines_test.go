package search

import (
	"bytes"
	"fmt"
	"regexp"
	"testing"

	"strbox/core/text/block"
	"strbox/tests/sample"
)

// A large block is searched as one text where that changes nothing, also if a class holds LF.
func TestLargeBlocksKeepToLines(t *testing.T) {
	random := sample.New(3)
	for _, pattern := range []string{
		`"[^"]*"`, `(?s)a.b`, `a[\n ]+`, `[\n]`, `a\nb|k`, `[^a]+$`, `^[^b]`, `[^k]*`, `a[^b]+`,
		`a.k?`, `k(?:\r|b)+a*`, `.b\b`, `^ab`, `\s+`, `[^a]`, `(?i)k+`, `[ab]+`, `^k\r`, `\b[^ ж]k`,
	} {
		m, err := Compile([]byte(pattern), Options{Syntax: Regex})
		if err != nil {
			t.Fatal(err)
		}
		library, replacer := regexp.MustCompile(pattern), Replacer{Matcher: m, Max: -1}
		for _, lines := range []block.Lines{{Terminator: '\n'}, {Terminator: '\n', CRLF: true}, {}} {
			for len(lines.Text) < 16<<10 {
				lines.Text = append(lines.Text, random.Text(40, []string{"a", "b", "k", " ", `"`, "\r", "\n"})...)
				lines.Text = append(lines.Text, lines.Terminator)
			}
			var want, wantMatches []byte
			for start := 0; start < len(lines.Text); start = lines.EndOf(start) {
				record := lines.Record(start, lines.EndOf(start))
				if m.Matches(record) != library.Match(record) {
					t.Fatalf("%s on %q: Matches is wrong", pattern, record)
				}
				for _, match := range library.FindAll(record, -1) {
					wantMatches = append(append(wantMatches, match...), lines.Terminator)
				}
				want = append(want, library.ReplaceAll(record, nil)...)
				want = append(want, lines.Text[start+len(record):lines.EndOf(start)]...)
			}
			name := fmt.Sprintf("%s with terminator %q and CRLF %v", pattern, lines.Terminator, lines.CRLF)
			mustTake := pattern == `[ab]+`
			got, _, ok := m.AppendMatches(nil, lines, 0)
			if ok && !bytes.Equal(got, wantMatches) || !ok && mustTake && !lines.CRLF {
				t.Errorf("%s: the matches differ; taken %v", name, ok)
			}
			got, _, ok = replacer.AppendLines(nil, lines)
			if ok && !bytes.Equal(got, want) || !ok && mustTake {
				t.Errorf("%s: the result differs; taken %v", name, ok)
			}
		}
	}
}
