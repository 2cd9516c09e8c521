package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// contextJobs have a rare word, a common one and a regex.
var contextJobs = []job{
	{"smatch", "-n -C2 people", english, "rg -n -C2 -F people"},
	{"smatch", "-n -C2 the", english, "rg -n -C2 -F the"},
	search("-n -C2", `\w+\(\w+, \w+\)`, source),
	search("-n -C2", `" 5\d\d \d+`, logs),
}

// wordList writes so many words to a file. Up to 8,000 are from the corpus, and each further one is the halves of two such.
func (b *bench) wordList(c *corpus, count int) (path string, words []string) {
	real := slices.Compact(slices.Sorted(slices.Values(regexp.MustCompile(`\p{Ll}{6,}`).FindAllString(string(must(c.text(b.cache))), -1))))
	random := rand.New(rand.NewPCG(1, 1))
	random.Shuffle(len(real), func(i, j int) { real[i], real[j] = real[j], real[i] })
	words = slices.Clone(real[:8000])
	for len(words) < count {
		first, last := []rune(real[random.IntN(len(real))]), []rune(real[random.IntN(len(real))])
		words = append(words, string(first[:5])+string(last[len(last)-4:]))
	}
	path = filepath.Join(b.scratch, fmt.Sprint(c.name, count))
	check(os.WriteFile(path, []byte(strings.Join(words, "\n")+"\n"), 0o666))
	return path, words
}

// lists times long lists of words on a quarter of the usual input.
func (b *bench) lists() {
	heading("Long lists of words", "Job", "Text", "ms", "Peak MiB", "× `rg -Ff`")
	timeList := func(name string, c *corpus, ours, peer string) {
		if !strings.Contains(name, b.only) {
			return
		}
		input := b.input(c, quarter)
		t := race(input, b.slowRounds(), pipeline{ours})[0]
		lead := "over " + ratio(patience, t.wall)
		if shell(`timeout "$0" `+peer+` "$1" >/dev/null; [ $? != 124 ]`, fmt.Sprint(patience.Seconds()), input) == nil {
			both := race(input, b.slowRounds(), pipeline{ours}, pipeline{peer})
			t, lead = both[0], ratio(both[1].wall, both[0].wall)
		}
		row(code(name), c.name, fmt.Sprint(t.wall.Milliseconds()), fmt.Sprintf("%.0f", peakMiB(ours, input)), lead)
	}
	for _, count := range []int{8000, 100000} {
		path, _ := b.wordList(english, count)
		for _, flags := range []string{"-c", "-ci", "-cw", "-cx", "-o"} {
			timeList(fmt.Sprintf("smatch %s -f (%d words)", flags, count), english, "smatch "+flags+" -f '"+path+"'", "rg "+flags+" -Ff '"+path+"'")
		}
	}
	path, _ := b.wordList(russian, 8000)
	timeList("smatch -c -f (8000 words)", russian, "smatch -c -f '"+path+"'", "rg -c -Ff '"+path+"'")
	path, words := b.wordList(english, 8000)
	timeList("smatch -cE 'a|b|...' (8000 words)", english, "smatch -cE '"+strings.Join(words, "|")+"'", "rg -c -Ff '"+path+"'")
	timeList(`smatch -cE '\b(a|b|...)\b' (8000 words)`, english, `smatch -cE '\b(`+strings.Join(words, "|")+`)\b'`, "rg -cw -Ff '"+path+"'")
}

// patience is how long a peer may take for a list.
const patience = 5 * time.Second
