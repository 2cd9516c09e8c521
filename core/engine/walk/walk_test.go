//go:build unix

package walk

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, path, text string) {
	t.Helper()
	must(t, os.MkdirAll(filepath.Dir(path), 0o777))
	must(t, os.WriteFile(path, []byte(text), 0o666))
}

// enterTree makes empty files in a new current folder.
func enterTree(t *testing.T, paths string) {
	t.Chdir(t.TempDir())
	for path := range strings.FieldsSeq(paths) {
		write(t, path, "")
	}
}

// expect marks a named file with =, a failure with ! and a warning with ?.
func expect(t *testing.T, filter Filter, roots, want string) {
	t.Helper()
	walker, err := New(filter)
	must(t, err)
	var paths []string
	for entry := range walker.Files(strings.Fields(roots)) {
		switch {
		case entry.Warning != "":
			entry.Path = "?"
		case entry.Err != nil:
			entry.Path = "!" + entry.Path
		case entry.Named:
			entry.Path = "=" + entry.Path
		}
		paths = append(paths, entry.Path)
	}
	if got := strings.Join(paths, " "); got != want {
		t.Errorf("%s with %+v: got %q, want %q", roots, filter, got, want)
	}
}

func TestRoots(t *testing.T) {
	enterTree(t, "- B a.x a/z d/f d/s/g d/.h/i d/.j")
	must(t, os.Symlink("d", "ld"))
	must(t, os.Symlink("d/s", "ls"))
	must(t, os.Symlink("d/f", "lf"))
	must(t, syscall.Mkfifo("fifo", 0o666))
	for roots, want := range map[string]string{
		".":            "./- B a/z a.x d/f d/s/g",
		"./d// a":      "d/f d/s/g a/z",
		"- ./- fifo":   "=- =./- =fifo",
		"none B/ ./B":  "!none !B/ =B",
		"a/../d":       "d/f d/s/g",
		"./ls/..":      "ls/../f ls/../s/g",
		"ls/../f d":    "=ls/../f d/s/g",
		"d d":          "d/f d/s/g",
		"d d/s":        "d/f d/s/g",
		"d/s d":        "d/s/g d/f",
		"d d/f":        "d/f d/s/g",
		"d/f d":        "=d/f d/s/g",
		"ld d":         "ld/f ld/s/g",
		"d ld ld/f lf": "d/f d/s/g",
		"lf ld/f d":    "=lf d/s/g",
		"d d/.h d/.j":  "d/f d/s/g d/.h/i =d/.j",
	} {
		expect(t, Filter{}, roots, want)
		expect(t, Filter{Exclude: []string{"no/such"}}, roots, want)
	}
}

func TestGlobs(t *testing.T) {
	enterTree(t, "r/a.go r/s/b.go r/s/t/c.md r/t/s r/é.md")
	for glob, want := range map[string]string{
		"*.go":          "r/a.go r/s/b.go",
		"?.md":          "r/s/t/c.md r/é.md",
		"{a,{b,é}}.*":   "r/a.go r/s/b.go r/é.md",
		"[{a].go":       "r/a.go",
		"s":             "r/t/s",
		"s/":            "r/s/b.go r/s/t/c.md",
		"s/*":           "r/s/b.go",
		"r/s/**":        "r/s/b.go r/s/t/c.md",
		"**/t/*":        "r/s/t/c.md r/t/s",
		"./*.go":        "r/a.go",
		"/*.go":         "r/a.go",
		"./r/**/[!a].*": "r/s/b.go r/s/t/c.md r/é.md",
	} {
		expect(t, Filter{Include: []string{glob}}, "r", want)
	}
	for glob, want := range map[string]string{
		"s":   "r/a.go r/é.md",
		"s/":  "r/a.go r/t/s r/é.md",
		"./t": "r/a.go r/s/b.go r/s/t/c.md r/é.md",
		"r":   "r/a.go r/s/b.go r/s/t/c.md r/t/s r/é.md",
	} {
		expect(t, Filter{Exclude: []string{glob}}, "r", want)
	}
	expect(t, Filter{Include: []string{"t/*"}}, "r r/s r", "r/t/s r/s/t/c.md")
	expect(t, Filter{Include: []string{"t/*", "*.go"}}, "r/s r", "r/s/b.go r/s/t/c.md r/a.go r/t/s")
	expect(t, Filter{Skip: func(name string, isFolder bool) bool {
		return name == "s" && !isFolder
	}}, "r/t r/s/t r/t/s", "r/s/t/c.md =r/t/s")
}

func TestBadGlobs(t *testing.T) {
	for _, glob := range []string{"", "/", "[", "a{b", `a\`, "[z-a]", "[[:no:]]", strings.Repeat("{a,b}", 40)} {
		_, err := New(Filter{Exclude: []string{glob}})
		if err == nil || !strings.Contains(err.Error(), strconv.Quote(glob)) {
			t.Errorf("%q: got %v", glob, err)
		}
	}
}

func TestWorkTrees(t *testing.T) {
	enterTree(t, "a r/a r/b r/c r/out/a r/out/d r/sub/a r/sub/b r/sub/c r/link/b r/link/c r/fifo/c")
	write(t, ".gitignore", "a\nc\n")
	write(t, "r/.gitignore", "a\nout\n")
	write(t, "r/.git/info/exclude", "b\n")
	write(t, "r/sub/.git", "gitdir: ../.git/modules/sub\n")
	write(t, "r/.git/modules/sub/info/exclude", "/c\n")
	makeStore(t, "r/.git")
	makeStore(t, "r/.git/modules/sub")
	must(t, os.Symlink("../../.gitignore", "r/link/.gitignore"))
	must(t, syscall.Mkfifo("r/fifo/.gitignore", 0o666))
	expect(t, Filter{}, ".", "a r/c r/fifo/c r/link/c r/sub/a r/sub/b")
	expect(t, Filter{}, "r/out", "r/out/d")
	expect(t, Filter{Hidden: true}, "r", "r/.gitignore r/c r/fifo/c r/link/c r/sub/a r/sub/b")
	expect(t, Filter{NoIgnore: true}, "r/out r/sub", "r/out/a r/out/d r/sub/a r/sub/b r/sub/c")

	write(t, "r/sub/.git", "gitdir: ../.git/worktrees/sub\n")
	write(t, "r/.git/worktrees/sub/commondir", "../..\n")
	write(t, "r/.git/worktrees/sub/HEAD", "ref: refs/heads/other\n")
	expect(t, Filter{}, "r/sub", "r/sub/a r/sub/c")

	write(t, "r/sub/.git", "gitdir: ../gone\n")
	write(t, "r/out/.git/junk", "")
	expect(t, Filter{}, "r/sub r/out", "r/sub/c r/out/d")
}

func makeStore(t *testing.T, folder string) {
	write(t, folder+"/HEAD", "ref: refs/heads/main\n")
	write(t, folder+"/objects/o", "")
	write(t, folder+"/refs/r", "")
}

func TestStores(t *testing.T) {
	enterTree(t, ".hg/a .svn/a .jj/a sub/.git look/HEAD look/objects/o look/refs/r")
	makeStore(t, ".git")
	makeStore(t, "bare")
	must(t, os.Symlink(".hg", "link"))
	const others = "look/HEAD look/objects/o look/refs/r"
	expect(t, Filter{Hidden: true}, ".", ".hg/a .jj/a .svn/a bare/HEAD bare/objects/o bare/refs/r "+others)
	editing := Filter{Hidden: true, Edits: true}
	expect(t, editing, ".", others)
	expect(t, editing, ".git .hg/ .svn/. ./.jj bare link sub/.git .git/refs/..", "? ? ? ? ? ? ? ?")
	expect(t, editing, ".git/HEAD bare/refs .hg/a", "=.git/HEAD bare/refs/r =.hg/a")
}

func TestNoFileTaken(t *testing.T) {
	enterTree(t, ".git/HEAD hidden/.env ignored/a.log")
	write(t, ".gitignore", "*.log")
	expect(t, Filter{}, "hidden", "?")
	expect(t, Filter{}, "ignored", "?")
	expect(t, Filter{Include: []string{"*.go"}}, ".", "")
	expect(t, Filter{}, "hidden .gitignore", "=.gitignore")
}

func TestUnreadable(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root reads everything")
	}
	enterTree(t, ".git/HEAD .gitignore a/x b")
	must(t, os.Chmod(".gitignore", 0))
	must(t, os.Chmod("a", 0))
	expect(t, Filter{}, ".", "!.gitignore !a b")
	must(t, os.Chmod("a", 0o777))
}

func TestFolderVanishesAndLoopEnds(t *testing.T) {
	enterTree(t, "a b/x c/y c/z d")
	walker, err := New(Filter{})
	must(t, err)
	var got []Entry
	for entry := range walker.Files([]string{".", "d"}) {
		must(t, os.RemoveAll("b"))
		got = append(got, entry)
		if entry.Path == "c/y" {
			break
		}
	}
	if len(got) != 3 || got[1].Path != "b" || got[1].Err == nil {
		t.Errorf("got %v", got)
	}
}
