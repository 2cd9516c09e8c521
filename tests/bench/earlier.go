package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// build installs the strbox of a commit, and returns the path of its binary.
func (b *bench) build(commit string) string {
	prefix := filepath.Join(b.cache, "strbox-"+commit)
	if _, err := os.Stat(prefix); err != nil {
		const install = `mkdir "$0" && git -C "$(dirname "$(go env GOMOD)")" archive "$1" | tar -xC "$0" &&
			"$0/install.sh" --prefix "$2"`
		check(shell(install, filepath.Join(b.scratch, commit), commit, prefix))
	}
	return filepath.Join(prefix, "bin", "strbox")
}

// timedJobs returns the jobs of the other tables, in each form that they are timed on.
func timedJobs() []formedJob {
	all := slices.Concat(tableJobs, everydayJobs)
	add := func(jobs []job, forms ...form) {
		for _, j := range jobs {
			for _, f := range forms {
				all = append(all, formedJob{j, f})
			}
		}
	}
	add([]job{fromUTF16}, inUTF16)
	add([]job{quotations}, shortLines, longLines)
	add(headline, plain, shortLines, longLines, crlf, inUTF16, colour, invalid)
	add(survey, plain)
	add(regexJobs, plain, longLines)
	return all
}

// earlier times this tree beside the commit of -against, on all jobs that the commit can do.
func (b *bench) earlier() {
	if b.against == "" {
		return
	}
	theirs := "'" + b.build(b.against) + "' "
	heading("Beside "+b.against, "Job", "Text", "MB/s", "× earlier")
	for _, j := range timedJobs() {
		ours := j.command("")
		if !strings.Contains(ours, b.only) {
			continue
		}
		if _, err := run(pipeline{theirs + ours}.argvs(), os.DevNull, nil); err != nil {
			continue
		}
		input := b.input(j.corpus, j.form)
		rivals := []pipeline{{"strbox " + ours}, {theirs + ours}}
		t := race(input, b.slowRounds(), rivals...)
		if t[0].wall > t[1].wall+t[1].wall/20 { // a few rounds cannot tell a small loss from noise
			t = race(input, 8*b.rounds, rivals...)
		}
		textName := j.corpus.name + ", " + j.form.name
		row(code(shortened.Replace(ours)), textName, speed(input, t[0]), fineRatio(t[1].wall, t[0].wall))
	}
	t := race(os.DevNull, 1001, pipeline{"strbox supper abc"}, pipeline{theirs + "supper abc"})
	row(code("supper abc"), "start-up", "", fineRatio(t[1].wall, t[0].wall))
}
