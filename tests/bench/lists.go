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

// wordList writes so many words to a file.
// Up to 8,000 are from the corpus, and each further one is the halves of two such.
func (b *bench) wordList(c *corpus, count int) (path string, words []string) {
	long := regexp.MustCompile(`\p{Ll}{6,}`).FindAllString(string(must(c.text(b.cache))), -1)
	real := slices.Compact(slices.Sorted(slices.Values(long)))
	random := rand.New(rand.NewPCG(1, 1))
	random.Shuffle(len(real), func(i, j int) { real[i], real[j] = real[j], real[i] })
	words = slices.Clone(real[:8000])
	for len(words) < count {
		first, last := []rune(real[random.IntN(len(real))]), []rune(real[random.IntN(len(real))])
		words = append(words, string(first[:5])+string(last[len(last)-4:]))
	}
	return b.listOf(fmt.Sprint(c.name, count), words), words
}

// lists times long lists of words on a quarter of the usual input.
func (b *bench) lists() {
	heading("Long lists of patterns", "Job", "Text", "ms", "Peak MiB", "× `rg -f`")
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
			name := fmt.Sprintf("smatch %s -f (%d words)", flags, count)
			timeList(name, english, "smatch "+flags+" -f '"+path+"'", "rg "+flags+" -Ff '"+path+"'")
		}
	}
	path, _ := b.wordList(russian, 8000)
	timeList("smatch -c -f (8000 words)", russian, "smatch -c -f '"+path+"'", "rg -c -Ff '"+path+"'")
	path, words := b.wordList(english, 8000)
	anyWord := strings.Join(words, "|")
	timeList("smatch -cE 'a|b|...' (8000 words)", english, "smatch -cE '"+anyWord+"'", "rg -c -Ff '"+path+"'")
	timeList(`smatch -cE '\b(a|b|...)\b' (8000 words)`, english,
		`smatch -cE '\b(`+anyWord+`)\b'`, "rg -cw -Ff '"+path+"'")

	mixed := slices.Concat(words[:1000], []string{`\d{4}`}, words[1000:2000], []string{`[A-Z]\w+ing\b`})
	path = b.listOf("mixed", mixed)
	for _, flags := range []string{"-c", "-ci", "-cw", "-o"} {
		name := "smatch " + flags + " -E -f (2000 words, 2 regexes)"
		timeList(name, english, "smatch "+flags+" -E -f '"+path+"'", "rg "+flags+" -f '"+path+"'")
	}
	for _, count := range []int{50, 1000} {
		for _, shapes := range [][]globShape{globShapes[:1], globShapes} {
			var globs, regexes []string
			for i, word := range words[:count] {
				shape := shapes[i%len(shapes)]
				globs = append(globs, fmt.Sprintf(shape.glob, word[:3], word[3:]))
				regexes = append(regexes, fmt.Sprintf(shape.regex, word[:3], word[3:]))
			}
			for _, flags := range []string{"-c", "-ci"} {
				name := fmt.Sprintf("smatch %s -g -f (%d globs, shapes: %d)", flags, count, len(shapes))
				ours, peer := b.listOf("globs", globs), b.listOf("regexes", regexes)
				timeList(name, english, "smatch "+flags+" -g -f '"+ours+"'", "rg "+flags+" -f '"+peer+"'")
			}
		}
	}
}

// A globShape makes a glob from the two halves of a word, and the shortest regex that selects the same lines.
type globShape struct{ glob, regex string }

var globShapes = []globShape{
	{"*%s%s*", "%s%s"}, {"*%s%s", "%s%s$"}, {"%s%s*", "^%s%s"},
	{"*%s*%s*", "%s.*%s"}, {"*%s?%s*", "%s.%s"}, {"*[A-Z]%s%s*", "[A-Z]%s%s"},
}

// listOf writes patterns to a file, and returns its path.
func (b *bench) listOf(name string, patterns []string) string {
	path := filepath.Join(b.scratch, name)
	check(os.WriteFile(path, []byte(strings.Join(patterns, "\n")+"\n"), 0o666))
	return path
}

// patience is how long a peer may take for a list.
const patience = 5 * time.Second
