package main

import (
	"fmt"
	"log"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A projectEdit is one replacement in the words of each tool. undo is a call of sreplace that takes it back.
type projectEdit struct {
	name, sreplace, sed, rg, undo string
}

var projectEdits = []projectEdit{
	{
		name:     "literal",
		sreplace: `fmt. fmtQ9.`,
		sed:      `'s/fmt\./fmtQ9./g'`,
		rg:       `-F fmt.`,
		undo:     `fmtQ9. fmt.`,
	},
	{
		name:     "regex",
		sreplace: `-E 'fmt\.([A-Z][a-z]+)' 'fmtQ9.$1'`,
		sed:      `-E 's/fmt\.([A-Z][a-z]+)/fmtQ9.\1/g'`,
		rg:       `'fmt\.[A-Z][a-z]+'`,
		undo:     `fmtQ9. fmt.`,
	},
}

// All tools get the same files: those that end in .go, wherever they are.
const (
	findFiles = `find . -type f -name '*.go' -print0`
	walkFlags = `-R --hidden --no-ignore --include '*.go'`
	rgFlags   = `--hidden --no-ignore -g '*.go'`
)

// A tree is the folder of a copy of Go's source.
type tree string

// run returns the output of a script that runs in the tree.
func (t tree) run(script string) string {
	command := exec.Command("sh", "-c", script)
	command.Dir = string(t)
	output, err := command.CombinedOutput()
	if err != nil {
		log.Fatalf("bench: %s: %v: %s", script, err, output)
	}
	return string(output)
}

// race runs the scripts in turn, and returns the median time of each. settle runs after each,
// untimed, with its output, and must give the same for all.
func (t tree) race(rounds int, settle func(output string) string, scripts ...string) (medians []time.Duration) {
	times := make([][]time.Duration, len(scripts))
	var results []string
	for range rounds {
		for i, script := range scripts {
			started := time.Now()
			output := t.run(script)
			times[i] = append(times[i], time.Since(started))
			results = append(results, settle(output))
			if results[len(results)-1] != results[0] {
				log.Fatalf("bench: the results of %q and %q differ", scripts[0], script)
			}
		}
	}
	for _, spent := range times {
		slices.Sort(spent)
		medians = append(medians, spent[len(spent)/2])
	}
	return medians
}

func (b *bench) goSource() tree {
	source := filepath.Join(b.scratch, "project")
	check(shell(`[ -d "$0" ] || { cp -RL "$(go env GOROOT)/src" "$0" && chmod -R u+w "$0" && sync -f "$0"; }`, source))
	return tree(source)
}

func (b *bench) project() {
	source := b.goSource()
	columns := []string{
		"Job", "Files", "Changed or listed", "ms",
		"× " + code("find | xargs sed -i"), "× " + code("rg -l | xargs sed -i"),
	}
	binaries := []string{"strbox"}
	if b.against != "" {
		columns, binaries = append(columns, "× "+b.against), append(binaries, "'"+b.build(b.against)+"'")
	}
	heading("A whole project", columns...)
	files := fmt.Sprint(strings.Count(source.run(findFiles), "\x00"))
	for _, edit := range projectEdits {
		search := "rg -l0 " + rgFlags + " " + edit.rg + " ."
		digestAndUndo := func(string) string {
			digest := findFiles + " | sort -z | xargs -0 cat | cksum"
			undo := "sreplace --in-place " + walkFlags + " " + edit.undo + " ."
			return source.run(digest + " && " + undo + " && sync -f .")
		}
		scripts := []string{findFiles + " | xargs -0 sed -i " + edit.sed, search + " | xargs -0 sed -i " + edit.sed}
		for _, binary := range binaries {
			call := binary + " sreplace --in-place "
			walked, named := call+walkFlags+" "+edit.sreplace+" .", findFiles+" | xargs -0 "+call+edit.sreplace
			scripts = append(scripts, walked, named)
		}
		t := source.race(b.rounds, digestAndUndo, scripts...)
		changed := fmt.Sprint(strings.Count(source.run(search), "\x00"))
		for i, command := range []string{"sreplace -R --in-place", "find | xargs sreplace --in-place"} {
			ours := t[2+i]
			cells := []string{code(command) + ", " + edit.name, files, changed, fmt.Sprint(ours.Milliseconds())}
			cells = append(cells, ratio(t[0], ours), ratio(t[1], ours))
			if b.against != "" {
				cells = append(cells, ratio(t[4+i], ours))
			}
			row(cells...)
		}
	}
}

// searches has those of a whole tree, with the files that each tool takes by itself.
func (b *bench) searches() {
	heading("Searching Go's source tree", "Job", "Results", "ms", "× rg")
	source := b.goSource()
	sorted := func(output string) string {
		return strings.Join(slices.Sorted(strings.Lines(strings.ReplaceAll("\n"+output, "\n./", "\n"))), "")
	}
	for _, flag := range []string{"n", "l"} {
		for _, pattern := range [][2]string{{"Mutex", "-F Mutex"}, {`-E 'func \w+Error\('`, `'func \w+Error\('`}} {
			ours := "smatch -R" + flag + " " + pattern[0] + " ."
			t := source.race(5*b.rounds, sorted, ours, "rg -"+flag+" "+pattern[1]+" .")
			results := strings.Count(source.run(ours), "\n")
			row(code(ours), fmt.Sprint(results), fmt.Sprint(t[0].Milliseconds()), fineRatio(t[1], t[0]))
		}
	}
}
