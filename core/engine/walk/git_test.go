//go:build unix

package walk

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"strbox/tests/sample"
)

var rounds = flag.Int("rounds", sample.Rounds(100), "how many sets of ignore files to compare with git")

func runGit(t *testing.T, folder string, args ...string) string {
	t.Helper()
	command := exec.Command("git", args...)
	command.Dir = folder
	output, err := command.Output()
	must(t, err)
	return string(output)
}

// useGit gives the test an empty home, and returns it.
func useGit(t *testing.T) (home string) {
	if _, err := exec.LookPath("git"); err != nil && os.Getenv("CI") == "" {
		t.Skip("git is not installed")
	}
	for _, assignment := range os.Environ() {
		if name, _, _ := strings.Cut(assignment, "="); strings.HasPrefix(name, "GIT_") || name == "XDG_CONFIG_HOME" {
			t.Setenv(name, "")
			must(t, os.Unsetenv(name))
		}
	}
	home = t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("GIT_CONFIG_SYSTEM", home+"/system")
	return home
}

func listedByGit(t *testing.T, folder string) []string {
	listed := runGit(t, folder, "ls-files", "-zo", "--exclude-standard")
	return slices.Sorted(strings.FieldsFuncSeq(listed, func(r rune) bool { return r == 0 }))
}

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }

func randomName(random *rand.Rand) string {
	return pick(random, "a", "a", "b", "b", "ab", "aab", "a.b", ".a", "C", "c", "aB", "1", "ß",
		"a ", " ", "a b", "#a", "!a", "*", "[a", "]", "-", `\`, "a\r", "\v")
}

func randomRule(random *rand.Rand) string {
	var names []string
	for range 1 + random.IntN(3)*random.IntN(2) {
		class := "[" + pick(random, "", "", "!", "^")
		for range 1 + random.IntN(3) {
			class += pick(random, "a", "b", "a-c", "b-a", "A", "B-C", "-", "]", `\]`, `\`, "/", "ß",
				"[", "[:", "[:alpha:]", "[:space:]", "[:punct:]", "[:upper:]", "[:no:]")
		}
		name := randomName(random)
		// Versions of Git differ on a ** that directly follows a literal start, so there is none.
		names = append(names, pick(random, name, name, `\`+name,
			"*", "**", "**", "***", "?", "??", "a*", "*b", "*a*b", "?**", "**b", class+"]", class+"]*", class))
	}
	slash := pick(random, "/", "/", "/", "/", "/", "/", `\/`, "//")
	start := pick(random, "", "", "!") + pick(random, "", "", "/")
	return start + strings.Join(names, slash) + pick(random, "", "", "", "", "/", "/", "  ", `\ `, `\  `, "/ ")
}

func randomRules(random *rand.Rand) string {
	var rules []string
	for range random.IntN(6) {
		rules = append(rules, randomRule(random))
	}
	mark := pick(random, "", "", "\ufeff")
	return mark + strings.Join(rules, pick(random, "\n", "\r\n")) + pick(random, "", "\n", "\r")
}

// growTree fills a folder and returns it with all folders below it.
func growTree(t *testing.T, random *rand.Rand, folder string, depth int) []string {
	folders := []string{folder}
	for i := range 12 {
		path := filepath.Join(folder, randomName(random))
		if _, err := os.Lstat(path); err == nil {
			continue
		}
		if depth > 0 && i < 3 {
			folders = append(folders, growTree(t, random, path, depth-1)...)
		} else {
			write(t, path, "")
		}
	}
	return folders
}

func TestAgainstGit(t *testing.T) {
	home := useGit(t)
	random := rand.New(rand.NewPCG(1, 2))
	var folders []string
	for round := range *rounds {
		if round%25 == 0 {
			folders = growTree(t, random, t.TempDir(), 3)
			runGit(t, folders[0], "init", "-q")
		}
		top := folders[0]
		runGit(t, top, "config", "core.ignoreCase", pick(random, "true", "false"))
		files := []string{home + "/.config/git/ignore", top + "/.git/info/exclude", top + "/.gitignore"}
		for range 4 {
			files = append(files, pick(random, folders...)+"/.gitignore")
		}
		var description string
		for _, file := range files {
			rules := randomRules(random)
			write(t, file, rules)
			description += fmt.Sprintf("%q: %q\n", file, rules)
		}
		for _, folder := range []string{top, pick(random, folders...)} {
			want := listedByGit(t, folder)
			// Git lists nothing in an ignored folder, but a root is always walked.
			if len(want) == 0 && folder != top {
				continue
			}
			got := filesBelow(t, folder)
			if !slices.Equal(got, want) {
				t.Fatalf("round %d in %q:\n%sgot  %q\nwant %q", round, folder, description, got, want)
			}
		}
		for _, file := range files {
			must(t, os.RemoveAll(file))
		}
	}
}

// Each place that Git reads settings from names another ignore file, or none.
func TestSettingsAgainstGit(t *testing.T) {
	home := useGit(t)
	top := home + "/Work/r"
	for _, name := range []string{"a", "b", "c", "d", "e", "A", "sub/a", "sub/B", "sub/.git/junk"} {
		write(t, top+"/"+name, "")
	}
	runGit(t, top, "init", "-q", "-b", "topic/x")
	write(t, home+"/.config/git/ignore", "a")
	write(t, home+"/xdg/git/ignore", "b")
	write(t, home+"/my ignore", "c\nb")
	write(t, top+"/rules", "d")
	write(t, home+"/linked", "e\n!d")
	must(t, os.RemoveAll(top+"/.git/info/exclude"))
	must(t, os.MkdirAll(top+"/.git/info", 0o777))
	must(t, os.Symlink(home+"/linked", top+"/.git/info/exclude"))
	// The user's file is a link, and the one that it leads to lies beside the repository.
	must(t, os.Symlink(home+"/Work/gitconfig", home+"/.gitconfig"))
	account, err := user.Current()
	must(t, err)
	fromAccount, err := filepath.Rel(account.HomeDir, home)
	must(t, err)
	byName := "~" + account.Username + "/" + fromAccount
	random := rand.New(rand.NewPCG(3, 4))
	core := func() string {
		excludes := pick(random, "", "", "", `excludesFile = "~/my ignore"`, "excludesfile=rules", "excludesFile =",
			"excludesFile = "+byName+"/linked", "excludesFile = "+home+"/xdg/git/ignore")
		return "[core]\n" + excludes +
			pick(random, "\n", "\n", "\n", "\nignoreCase\n", "\nignorecase = off\n", "\nignoreCase = 1\n")
	}
	for range *rounds {
		description := ""
		for _, file := range []string{
			"system", ".gitconfig", ".config/git/config", "xdg/git/config",
			"Work/r/.git/config", "Work/r/.git/config.worktree", "included",
		} {
			text := core()
			if file != "included" {
				condition := pick(random, "gitdir:~/Work/", "gitdir:~/work/", "gitdir/i:~/work/", "gitdir:r/.git",
					"gitdir:./Work/", "gitdir:"+home+"/*/r/", "onbranch:topic/", "onbranch:x", "gitdir:./r/",
					"hasconfig:remote.*.url:https://example.org/**", "hasconfig:remote.*.url:*:a/*",
					"hasconfig:remote.*.url:https://*")
				conditional := `[includeIf "` + condition + `"]`
				text += pick(random, "[other]", "[other]", "[include]", conditional, conditional)
				text += "\npath = " + pick(random, "~/included", "included", byName+"/included")
			}
			if file == "Work/r/.git/config" {
				text += "\n[remote \"origin\"]\nurl = " + pick(random, "https://example.org/a/b", "git@example.org:a/b")
				text += pick(random, "", "\n[core]\nrepositoryFormatVersion = 1\n[extensions]\nworktreeConfig = true")
			}
			write(t, home+"/"+file, text)
			description += fmt.Sprintf("%s: %q\n", file, text)
		}
		t.Setenv("XDG_CONFIG_HOME", pick(random, "", home+"/xdg"))
		t.Setenv("GIT_CONFIG_NOSYSTEM", pick(random, "0", "1"))
		t.Setenv("GIT_CONFIG_COUNT", pick(random, "0", "0", "1"))
		setting := pick(random, "core.ignoreCase=true", "includeIf.gitdir:~/Work/.Path=~/included")
		key, value, _ := strings.Cut(setting, "=")
		t.Setenv("GIT_CONFIG_KEY_0", key)
		t.Setenv("GIT_CONFIG_VALUE_0", value)
		t.Setenv("GIT_CONFIG_PARAMETERS", pick(random, "", "",
			"'core.ignoreCase'=", "'Core.ignorecase=no'", "'core.ignoreCase'=''",
			`'a.b'='it'\''s'\!'' 'core.excludesFile'='~/my ignore'`))
		for _, folder := range []string{top, top + "/sub"} {
			if got, want := filesBelow(t, folder), listedByGit(t, folder); !slices.Equal(got, want) {
				t.Fatalf("in %s:\n%sgot  %q\nwant %q", folder, description, got, want)
			}
		}
	}
}

func TestWorkTreeOfTheEnvironmentAgainstGit(t *testing.T) {
	home := useGit(t)
	for _, name := range []string{"a", "b", "c", "sub/a", "sub/b", "sub/d"} {
		write(t, home+"/tree/"+name, "")
	}
	runGit(t, home, "init", "-q", "--bare", "store")
	write(t, home+"/store/info/exclude", "/b")
	write(t, home+"/tree/.gitignore", "a")
	t.Setenv("GIT_DIR", home+"/store")
	t.Setenv("GIT_WORK_TREE", home+"/tree")
	for _, folder := range []string{home + "/tree", home + "/tree/sub"} {
		got, want := filesBelow(t, folder), listedByGit(t, folder)
		if !slices.Equal(got, want) || slices.Contains(got, "a") {
			t.Errorf("in %s: got %q, want %q", folder, got, want)
		}
	}
}

func filesBelow(t *testing.T, folder string) []string {
	walker, err := New(Filter{Hidden: true})
	must(t, err)
	var paths []string
	for entry := range walker.Files([]string{folder}) {
		must(t, entry.Err)
		if entry.Warning == "" {
			paths = append(paths, strings.TrimPrefix(entry.Path, folder+"/"))
		}
	}
	slices.Sort(paths)
	return paths
}
