// Command bench measures strbox beside its peers, and prints tables in Markdown.
// README.md in this folder tells how to run it, and has the figures.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// A bench is the settings and the files of one run.
type bench struct {
	cache, scratch string
	size, rounds   int
	only, against  string
}

// A report prints one table. -tables picks it by its name.
type report struct {
	name  string
	print func(*bench)
}

// reports has all tables.
var reports = []report{
	{"headline", (*bench).headline},
	{"shapes", (*bench).shapes},
	{"oneline", jobTable("All input in one line, without a line end", oneLineJobs, oneLine)},
	{"forms", (*bench).forms},
	{"survey", jobTable("The other applets", survey, plain)},
	{"regex", (*bench).regex},
	{"numbered", (*bench).numbered},
	{"context", jobTable("Searches with context", contextJobs, plain)},
	{"lists", (*bench).lists},
	{"tables", formedTable("Conditions and tables", tableJobs)},
	{"everyday", formedTable("Everyday jobs", everydayJobs)},
	{"project", (*bench).project},
	{"keeping", (*bench).keeping},
	{"searches", (*bench).searches},
	{"corners", (*bench).corners},
	{"accents", (*bench).accents},
	{"chain", (*bench).chain},
	{"startup", (*bench).startup},
	{"ends", (*bench).ends},
	{"scale", (*bench).scale},
	{"earlier", (*bench).earlier},
}

func main() {
	log.SetFlags(0)
	// With a second processor, Go's runtime wakes up 40 times while it waits for a command,
	// and so slows one that uses all cores.
	runtime.GOMAXPROCS(1)
	var b bench
	var names []string
	for _, r := range reports {
		names = append(names, r.name)
	}
	megabytes := flag.Int("mb", 64, "the size of each input, in MiB")
	tables := flag.String("tables", strings.Join(names, ","), "the tables to print")
	flag.IntVar(&b.rounds, "rounds", 7, "how often each command runs, at least")
	flag.StringVar(&b.only, "only", "", "run just the jobs whose command has this text")
	flag.StringVar(&b.against, "against", "", "a commit to time beside this tree, in the tables earlier and project")
	flag.Parse()
	var chosen []report
	for name := range strings.SplitSeq(*tables, ",") {
		at := slices.Index(names, name)
		if at < 0 {
			log.Fatalf("bench: there is no table %q", name)
		}
		chosen = append(chosen, reports[at])
	}
	b.size = *megabytes << 20
	b.prepare()
	defer os.RemoveAll(b.scratch)

	fmt.Printf("%s, %d cores, %s; inputs of %d MiB.\n", processor(), runtime.NumCPU(), runtime.Version(), *megabytes)
	for _, r := range chosen {
		r.print(&b)
	}
}

// must ends the run on an error, since no figure after one could be trusted.
func must[T any](value T, err error) T {
	check(err)
	return value
}

func check(err error) {
	if err != nil {
		log.Fatal("bench: ", err)
	}
}

// prepare looks for the peers, and installs strbox from this tree in a scratch folder.
func (b *bench) prepare() {
	const packages = "bsdextrautils coreutils findutils gawk libc-bin mawk miller perl sed time"
	for _, peer := range []string{
		"base64", "cat", "column", "cut", "dd", "find", "fold", "gawk", "iconv",
		"mawk", "mlr", "paste", "perl", "sed", "time", "tr", "xargs",
	} {
		if _, err := exec.LookPath(peer); err != nil {
			log.Fatalf("bench: %s is missing; run: apt-get install %s", peer, packages)
		}
	}
	checkRipgrep()
	b.cache = filepath.Join(must(os.UserCacheDir()), "strbox-bench")
	b.scratch = must(os.MkdirTemp("", "strbox-bench"))
	check(shell(`"$(dirname "$(go env GOMOD)")/install.sh" --prefix "$0"`, b.scratch))
	bin := filepath.Join(b.scratch, "bin")
	check(os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH")))
	check(os.Setenv("TMPDIR", b.scratch)) // for the old texts of edits
	check(os.Setenv("LC_ALL", "C"))       // the peers are fastest so, and each is right where it is used
}

// checkRipgrep refuses an old ripgrep, whose slower regex engine would flatter strbox.
func checkRipgrep() {
	const oldest = 14
	var version int
	text, _ := exec.Command("rg", "--version").Output() // a missing one has no version
	if _, err := fmt.Sscanf(string(text), "ripgrep %d", &version); err != nil || version < oldest {
		log.Fatalf("bench: put ripgrep %d or newer on the PATH; Debian 12 has only 13", oldest)
	}
}

// input returns a file of the corpus in a form. The form may change its size a little.
func (b *bench) input(c *corpus, f form) string {
	path := filepath.Join(b.scratch, c.name+" "+f.name)
	if _, err := os.Stat(path); err != nil {
		check(os.WriteFile(path, f.reshape(c, repeated(must(c.text(b.cache)), b.size)), 0o666))
		check(shell(`sync "$0"`, path)) // or the disk would be busy during the timing
	}
	return path
}

func (b *bench) chosen(jobs []job) []job {
	return slices.DeleteFunc(slices.Clone(jobs), func(j job) bool { return !strings.Contains(j.command(""), b.only) })
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // other systems go without the name
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name)
		}
	}
	return runtime.GOARCH
}
