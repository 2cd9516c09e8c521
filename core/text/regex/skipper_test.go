package regex

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/text/block"
)

func TestSkipperFollowsTheText(t *testing.T) {
	const pattern = `alpha.*omega`
	re, _ := Compile(pattern, Options{})
	m := re.newMatcher(limits{cacheSize: 1 << 20, learnAfter: 4 << 10, trialSize: unbounded})
	for _, c := range []struct{ usual, rare string }{{"omega", "alpha"}, {"alpha", "omega"}, {"omega", "alpha"}} {
		part := strings.Repeat("some words and "+c.usual+" and some more\n", 2000) + "alpha and omega\n"
		lines := block.Lines{Text: []byte(strings.Repeat(part, 50)), Terminator: '\n'}
		matches := regexp.MustCompile(pattern).Match
		if err := checkLines(m, lines, matchingLines(lines, matches)); err != nil {
			t.Fatal(err)
		}
		if index := m.searchFor(lines).skipper.filter.Index; index([]byte(c.rare)) != 0 || index([]byte(c.usual)) >= 0 {
			t.Errorf("in a text full of %s, the filter does not look for %s", c.usual, c.rare)
		}
	}
}

func TestFactorsReachPastLongRepeats(t *testing.T) {
	for _, pattern := range []string{`(a|b){60}c`, `((a[bd]){9}e?){9}c`} {
		re, _ := Compile(pattern, Options{})
		factors := slices.Collect(re.factors(oneText))
		if last := factors[len(factors)-1].sequences[0]; !last[0].Has('c') {
			t.Errorf("%s: the last factor is not its c", pattern)
		}
	}
}

func TestSkipperWaitsForEnoughText(t *testing.T) {
	re, _ := Compile(`gamma\d`, Options{})
	m, record := re.NewMatcher(), []byte("some words, and gamma without a digit")
	for passed := 0; passed < m.learnAfter+2*sampleSize; passed += len(record) {
		if m.Matches(record) || m.skipper.filter.Index != nil && passed < m.learnAfter {
			t.Fatalf("after %d bytes, there is a match or a filter", passed)
		}
	}
	if m.skipper.filter.Index == nil {
		t.Error("short records never lead to a filter")
	}
}
