package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

func heading(title string, columns ...string) {
	fmt.Printf("\n### %s\n\n", title)
	row(columns...)
	fmt.Println(strings.Repeat("|---", len(columns)) + "|")
}

func row(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

func code(command string) string {
	return "`" + strings.ReplaceAll(strings.Join(strings.Fields(command), " "), "|", `\|`) + "`"
}

func program(command string) string { return strings.Fields(command)[0] }

// ratio has one decimal, or two if it is small.
func ratio(a, b time.Duration) string {
	if a < 2*b {
		return fineRatio(a, b)
	}
	return fmt.Sprintf("%.1f", float64(a)/float64(b))
}

func fineRatio(a, b time.Duration) string { return fmt.Sprintf("%.2f", float64(a)/float64(b)) }

func speed(input string, spent timing) string {
	return fmt.Sprintf("%.0f", float64(must(os.Stat(input)).Size())/1e6/spent.wall.Seconds())
}

func requireSameOutput(input string, ours, peer pipeline) {
	if !sameOutput(input, ours, peer) {
		log.Fatalf("bench: the outputs of %q and %q differ on %s", ours, peer, input)
	}
}

func (b *bench) headline() {
	heading("Times the peer's throughput", "Job", "Text", "Peer", "MB/s", "× peer", "× cat", "One thread", "In pipes")
	for _, j := range b.chosen(headline) {
		b.headlineRow(j, plain, j.corpus.name)
	}
	for _, j := range b.chosen([]job{fromUTF16}) {
		b.headlineRow(j, inUTF16, j.corpus.name+" in "+inUTF16.name)
	}
}

func (b *bench) headlineRow(j job, f form, textName string) {
	input, ours, peer := b.input(j.corpus, f), j.command(""), j.peer
	requireSameOutput(input, pipeline{ours}, pipeline{peer})
	t := race(input, b.rounds,
		pipeline{ours}, pipeline{peer}, pipeline{"cat"}, pipeline{j.command("--threads 1")},
		pipeline{"cat", ours, "cat"}, pipeline{"cat", peer, "cat"})
	row(code(ours), textName, program(peer), speed(input, t[0]),
		fineRatio(t[1].wall, t[0].wall), fineRatio(t[2].wall, t[0].wall),
		ratio(t[1].wall, t[3].wall), ratio(t[5].wall, t[4].wall))
}

// slowRounds is for the tables in which a peer takes seconds.
func (b *bench) slowRounds() int { return min(b.rounds, 3) }

func (b *bench) shapes() {
	heading("Very short and very long lines", "Job", "Text", "5 bytes: MB/s", "× peer", "1 MB: MB/s", "× peer")
	for _, j := range b.chosen(append(slices.Clone(headline), quotations)) {
		cells := []string{code(j.command("")), j.corpus.name}
		row(append(cells, b.besidePeer(j, b.slowRounds(), shortLines, longLines)...)...)
	}
}

// besidePeer returns the speed of a job and its ratio to the peer, for each form. The outputs must be equal.
func (b *bench) besidePeer(j job, rounds int, forms ...form) (cells []string) {
	for _, f := range forms {
		input, ours, peer := b.input(j.corpus, f), pipeline{j.command("")}, pipeline{j.peer}
		requireSameOutput(input, ours, peer)
		t := race(input, rounds, ours, peer)
		cells = append(cells, speed(input, t[0]), ratio(t[1].wall, t[0].wall))
	}
	return cells
}

func (b *bench) forms() {
	forms, columns := []form{plain, crlf, inUTF16, colour, invalid}, []string{"Job", "Text"}
	for _, f := range forms {
		columns = append(columns, f.name)
	}
	heading("Other forms of input, in MB/s", append(columns, "Peer, plain")...)
	for _, j := range b.chosen(headline) {
		cells := []string{code(j.command("")), j.corpus.name}
		for _, f := range forms {
			input := b.input(j.corpus, f)
			cells = append(cells, speed(input, race(input, b.slowRounds(), pipeline{j.command("")})[0]))
		}
		input := b.input(j.corpus, plain)
		row(append(cells, speed(input, race(input, 1, pipeline{j.peer})[0]))...)
	}
}

// jobTable returns a report that times each job beside its peer, on its corpus in the given form.
func jobTable(title string, jobs []job, f form) func(*bench) {
	return func(b *bench) {
		jobHeading(title)
		for _, j := range b.chosen(jobs) {
			b.jobRow(j, f, b.slowRounds())
		}
	}
}

// formedTable returns the report of jobs that each have a form of their own.
func formedTable(title string, jobs []formedJob) func(*bench) {
	return func(b *bench) {
		jobHeading(title)
		for _, j := range jobs {
			if strings.Contains(j.command(""), b.only) {
				b.jobRow(j.job, j.form, b.rounds)
			}
		}
	}
}

func jobHeading(title string) {
	heading(title, "Job", "Text", "Peer", "MB/s", "× peer", "One thread", "Same output")
}

func (b *bench) jobRow(j job, f form, rounds int) {
	input, ours, peer := b.input(j.corpus, f), pipeline{j.command("")}, pipeline{j.peer}
	same := map[bool]string{true: "yes", false: "no"}[sameOutput(input, ours, peer)]
	t := race(input, rounds, ours, peer, pipeline{j.command("--threads 1")})
	row(code(ours[0]), j.corpus.name, program(j.peer), speed(input, t[0]),
		ratio(t[1].wall, t[0].wall), ratio(t[1].wall, t[2].wall), same)
}

func (b *bench) chain() {
	heading("A chain beside its pipe", "Chain", "CPU ms", "The pipe's", "Ratio")
	input := b.input(english, plain)
	chain := pipeline{"schain trim then replace the THE then upper"}
	pipe := pipeline{"strim", "sreplace the THE", "supper"}
	requireSameOutput(input, chain, pipe)
	t := race(input, b.rounds, chain, pipe)
	ours, piped := t[0].cpu, t[1].cpu
	row(code(chain[0]), fmt.Sprint(ours.Milliseconds()), fmt.Sprint(piped.Milliseconds()), fineRatio(ours, piped))
}

// accents has a rare and a common word for each text.
func (b *bench) accents() {
	heading("Ignoring accents, beside a chain that strips them", "Job", "Text", "MB/s", "× chain", "MiB")
	for _, j := range []job{
		{"smatch", "munchen", western, ""}, {"smatch", "fur", western, ""},
		{"smatch", "εκτυπωτης", greek, ""}, {"smatch", "και", greek, ""},
	} {
		input, ours := b.input(j.corpus, plain), pipeline{j.command("-ci --ignore-accents")}
		chain := pipeline{"schain norm --strip-marks nfd then match -ci " + j.operands}
		requireSameOutput(input, ours, chain)
		t := race(input, b.rounds, ours, chain)
		peak := fmt.Sprintf("%.0f", peakMiB(ours[0], input))
		row(code(ours[0]), j.corpus.name, speed(input, t[0]), fineRatio(t[1].wall, t[0].wall), peak)
	}
}

// ends shows that the last lines of a file take as long at any size.
func (b *bench) ends() {
	heading("The last lines of a file", "Size", "ms", "× tail")
	path := filepath.Join(b.scratch, "ends")
	for _, megabytes := range []int{1, 640} {
		check(os.WriteFile(path, repeated(must(english.text(b.cache)), megabytes*1e6), 0o666))
		check(shell(`sync "$0"`, path))
		t := race(path, 201, pipeline{"slines -10-"}, pipeline{"tail"})
		row(fmt.Sprint(megabytes, " MB"), fineRatio(t[0].wall, time.Millisecond), fineRatio(t[1].wall, t[0].wall))
	}
	check(os.Remove(path))
}

// startup times each command on one short line, and divides that by the time of others.
func (b *bench) startup() {
	heading("Start-up, over 1001 rounds", "Command", "ms", "÷ an empty Go program", "÷ `tr`", "÷ `sed`")
	empty := filepath.Join(b.scratch, "empty")
	check(os.WriteFile(empty+".go", []byte("package main\n\nfunc main() {}\n"), 0o666))
	// It is copied into place as strbox is, since the way a file was written changes how fast it is mapped.
	check(shell(`CGO_ENABLED=0 go build -ldflags='-s -w' -o "$0.built" "$0.go" && cp "$0.built" "$0"`, empty))
	input := filepath.Join(b.scratch, "short line")
	check(os.WriteFile(input, []byte("abc\n"), 0o666))
	rivals := []pipeline{{"'" + empty + "'"}, {"tr a-z A-Z"}, {"sed s/a/b/g"}}
	rivals = append(rivals, pipeline{"supper abc"}, pipeline{"supper"}, pipeline{"sreplace a b"})
	t := race(input, 1001, rivals...)
	for i, rival := range rivals {
		name, wall := code(rival[0]), t[i].wall
		if i == 0 {
			name = "an empty Go program"
		}
		row(name, fineRatio(wall, time.Millisecond),
			fineRatio(wall, t[0].wall), fineRatio(wall, t[1].wall), fineRatio(wall, t[2].wall))
	}
}

func (b *bench) scale() {
	heading("Ten times the input, and one record of 200 MB",
		"Job", "Text", "Time grows", "Peak MiB", "At ten times", "One record: × its size")
	large, record := filepath.Join(b.scratch, "large"), filepath.Join(b.scratch, "record")
	var loaded *corpus
	for _, j := range b.chosen(headline) {
		input, ours := b.input(j.corpus, plain), j.command("")
		if j.corpus != loaded {
			loaded = j.corpus
			text := must(os.ReadFile(input))
			check(os.WriteFile(large, bytes.Repeat(text, 10), 0o666))
			check(os.WriteFile(record, bytes.ReplaceAll(repeated(text, 200e6), []byte("\n"), []byte(";")), 0o666))
			check(shell(`sync "$0" "$1"`, large, record))
		}
		small := race(input, b.slowRounds(), pipeline{ours})[0]
		big := race(large, b.slowRounds(), pipeline{ours})[0]
		peak, held := peakMiB(ours, large), peakMiB(ours, record)*(1<<20)/200e6
		row(code(ours), j.corpus.name, ratio(big.wall, small.wall),
			fmt.Sprintf("%.0f", peakMiB(ours, input)), fmt.Sprintf("%.0f", peak), fmt.Sprintf("%.1f", held))
	}
}
