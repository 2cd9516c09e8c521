package regex

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"strbox/core/text/block"
	"strbox/tests/sample"
)

// sweepingMatcher returns one that has found its dfa slower than any sweep.
func sweepingMatcher(re *Regex, lines block.Lines) (*Matcher, *lineSearch) {
	m := re.newMatcher(limits{cacheSize: 1 << 20, trialSize: 1})
	search := m.searchFor(lines)
	search.sweeper, search.sweepsLeft, search.dfaRate = re.newSweeper(search.alphabet), 100, math.MaxFloat64
	return m, search
}

// These lines pass from one lane to the next, and some are longer than a lane or a whole sweep.
func TestSweepEqualsLibrary(t *testing.T) {
	random, sweeps := sample.New(3), 0
	const rounds = 120
	for range rounds {
		pattern := randomPattern(random, 1+random.IntN(4))
		re, err := Compile(pattern, Options{})
		if err != nil {
			t.Fatal(err)
		}
		matches := regexp.MustCompile(source(pattern, Options{})).Match
		if strings.Contains(strings.ToLower(pattern), `\b`) {
			matches = re.NewMatcher().Matches
		}
		lines := []block.Lines{{Terminator: '\n', CRLF: true}, {Terminator: '\n'}, {}}[random.IntN(3)]
		for longest := 1 << (2 + random.IntN(13)); len(lines.Text) < 2*sweepSize; {
			line := random.Text(longest,
				[]string{"a", "b", "k", "s", " ", "7", "\r"},
				[]string{"ж", "Ж", "я", "ѣ", "é"},
				[]string{"東", "\u212A", "\uFFFD", "😀", "\U0010FFFF"})
			lines.Text = append(append(lines.Text, line...), lines.Terminator)
		}
		m, search := sweepingMatcher(re, lines)
		if err := checkLines(m, lines, matchingLines(lines, matches)); err != nil {
			t.Fatalf("%q, terminator %q, CRLF %v: %v", pattern, lines.Terminator, lines.CRLF, err)
		}
		if search.sweeper != nil && search.sweeper.filledWith >= 0 {
			sweeps++
		}
	}
	if sweeps < rounds/2 {
		t.Errorf("only %d of %d patterns were swept", sweeps, rounds)
	}
}

func TestSweepGivesUp(t *testing.T) {
	var letters []string
	for r := 'ā'; len(letters) < 70; r++ {
		letters = append(letters, string(r)+string(r+1))
	}
	for cause, pattern := range map[string]string{
		"states":  `a[ab]{9}$`,
		"symbols": strings.Join(letters, "|"),
		"program": `a{1000}b{100}|bb`,
	} {
		re, _ := Compile(pattern, Options{})
		lines := block.Lines{Text: []byte(strings.Repeat(strings.Join(letters, "\nabb\n")+"\n", 30)), Terminator: '\n'}
		m, search := sweepingMatcher(re, lines)
		want := matchingLines(lines, regexp.MustCompile(pattern).Match)
		if err := checkLines(m, lines, want); err != nil || search.sweeper != nil {
			t.Errorf("too many %s: error %v, still sweeping %v", cause, err, search.sweeper != nil)
		}
	}
}
