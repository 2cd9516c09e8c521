package applets

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"strbox/core/engine/stdio"
	"strbox/tests/sample"
)

// callsWithState keep something from record to record, which must not reach the next file.
var callsWithState = [][]string{
	{"supper", "--since", "a"}, {"supper", "--until", "a"}, {"srev", "--in-lines", "1,-2"},
	{"supper", "--csv"}, {"supper", "--header"}, {"srev", "--csv", "--header", "--in-field", "2"},
	{"supper", "--whole"}, {"supper", "-N"}, {"supper", "--strict"}, {"slines", "1"},
	{"schain", "lines", "2-", "then", "pad", "auto"},
	{"schain", "split", ",", "then", "upper", "--since", "b", "then", "join", "+"},
}

// callsOnFiles returns the calls of each applet, as many as there are rounds for, and all that have state.
func callsOnFiles() (chosen [][]string) {
	total, taken := map[string]int{}, map[string]int{}
	for _, call := range calls {
		total[call[0]]++
	}
	for _, call := range calls {
		if name := call[0]; taken[name] < sample.Rounds(total[name]) {
			taken[name]++
			chosen = append(chosen, call)
		}
	}
	return append(chosen, callsWithState...)
}

// randomFiles returns texts, of which one has several blocks, and the names of their files, in order.
func randomFiles(random sample.Source) (names, texts []string) {
	for i := range 9 {
		ending := random.Pick("\n", "\r\n")
		text := strings.ReplaceAll(strings.Join(randomRecords(random), ending), "\x00", "")
		if i == 3 {
			text = strings.Repeat(text+ending, 1+140_000/(len(text)+1))
		}
		names = append(names, filepath.Join("d", fmt.Sprint(i)))
		texts = append(texts, text+random.Pick("", ending))
	}
	return names, texts
}

func writeFiles(t *testing.T, names, texts []string) {
	for i, name := range names {
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(texts[i]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

func runOnFiles(call, flags []string, names ...string) outcome {
	return run(nil, slices.Concat(call[:1], flags, call[1:], []string{"--"}, names)...)
}

// canEdit reports whether the results of a call can take the place of a file.
func canEdit(call []string) bool {
	switch {
	case !Catalog.Named(call[0]).CanEdit(), slices.Contains(call, "--changed"):
		return false
	case call[0] == "suniq":
		return call[1] != "-c"
	case call[0] == "sjoin":
		return call[1] != "--if"
	}
	return true
}

// A run for each file takes the simple path: no worker is used again, and nothing waits for its turn.
func TestFolderEqualsSingleFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	random := sample.New(3)
	for _, call := range callsOnFiles() {
		if !canEdit(call) {
			continue
		}
		names, texts := randomFiles(random)
		writeFiles(t, names, texts)
		var want outcome
		var changed []string
		for _, name := range names {
			single := runOnFiles(call, []string{"--no-warn", "--diff"}, name)
			want.stdout += single.stdout
			want.stderr += single.stderr
			if single.stdout != "" {
				changed = append(changed, name)
			}
		}
		warnings := runOnFiles(call, []string{"-R", "--check", "--threads=1"}, "d").stderr
		for _, threads := range []string{"--threads=1", "--threads=2", "--threads=8"} {
			got := runOnFiles(call, []string{"--no-warn", "-R", "--diff", threads}, "d")
			failed, mustFail := got.status == stdio.Failed, want.stderr != ""
			if got.stdout != want.stdout || got.stderr != want.stderr || failed != mustFail {
				t.Fatalf("%q --diff %s: got %.500q, want %.500q", call, threads, got, want)
			}
			got = runOnFiles(call, []string{"-R", "--check", threads}, "d")
			if !slices.Equal(strings.Fields(got.stdout), changed) || got.stderr != warnings {
				t.Fatalf("%q --check %s: got %q, want %q and %q", call, threads, got, changed, warnings)
			}
		}
		runOnFiles(call, []string{"-R", "--in-place", "--backup=~"}, "d")
		for i, name := range names {
			old, err := os.ReadFile(name + "~")
			if slices.Contains(changed, name) != (err == nil) || err == nil && string(old) != texts[i] {
				t.Fatalf("%q: the backup of %s has %.500q (%v), want %.500q", call, name, old, err, texts[i])
			}
		}
		if err := os.RemoveAll("d"); err != nil {
			t.Fatal(err)
		}
	}
}

// One worker edits them all, so that any text which a step keeps would get into the next file.
func TestChainsKeepFilesApart(t *testing.T) {
	t.Chdir(t.TempDir())
	random := sample.New(5)
	edits := slices.DeleteFunc(slices.Clone(calls), func(call []string) bool { return !canEdit(call) })
	names := []string{"first", "second"}
	writeFiles(t, names, []string{"a,b k\nb a,z", "k,a\r\nz b\r\n"})
	for range sample.Rounds(1500) {
		first, second := edits[random.IntN(len(edits))], edits[random.IntN(len(edits))]
		chain := slices.Concat([]string{"schain"}, first, []string{"then"}, second)
		flags := []string{"--no-warn", "--diff", "--threads=1"}
		want := runOnFiles(chain, flags, names[0]).stdout + runOnFiles(chain, flags, names[1]).stdout
		if got := runOnFiles(chain, flags, names...).stdout; got != want {
			t.Fatalf("%q: got %q, want %q", chain, got, want)
		}
	}
}

// With --files, one run reads the files in turn.
func TestWalkEqualsNamedFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	random := sample.New(4)
	for _, call := range callsOnFiles() {
		names, texts := randomFiles(random)
		writeFiles(t, names, texts)
		flags := []string{"--files", "--threads=1"}
		if call[0] == "smatch" && !slices.Contains(call, "--bool") {
			flags = append(flags, "-H")
		}
		want := runOnFiles(call, flags, names...)
		// The walk has fewer warnings, since a file that gives no result gets none.
		first := runOnFiles(call, []string{"-R", "--threads=1"}, "d")
		for _, threads := range []string{"--threads=2", "--threads=8"} {
			got := runOnFiles(call, []string{"-R", threads}, "d")
			if got.stdout != want.stdout || got.status != want.status || got != first {
				t.Fatalf("%q %s: got %.300q with %q, want %.300q with %q",
					call, threads, got.stdout, got.stderr, want.stdout, want.stderr)
			}
		}
	}
}
