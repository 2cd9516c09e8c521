//go:build unix

package walk

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var rounds = flag.Int("rounds", 100, "how many sets of ignore files to compare with git")

func git(t *testing.T, folder string, args ...string) string {
	t.Helper()
	command := exec.Command("git", append([]string{"-c", "core.ignoreCase=false"}, args...)...)
	command.Dir = folder
	command.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + os.DevNull, "GIT_CONFIG_NOSYSTEM=1", "GIT_CONFIG_GLOBAL=" + os.DevNull}
	output, err := command.Output()
	must(t, err)
	return string(output)
}

func pick(random *rand.Rand, choices ...string) string { return choices[random.IntN(len(choices))] }

func randomName(random *rand.Rand) string {
	return pick(random, "a", "a", "b", "b", "ab", "aab", "a.b", ".a", "C", "1", "ß", "a ", " ", "a b", "#a", "!a", "*", "[a", "]", "-", `\`, "a\r", "\v")
}

func randomRule(random *rand.Rand) string {
	var names []string
	for range 1 + random.IntN(3)*random.IntN(2) {
		class := "[" + pick(random, "", "", "!", "^")
		for range 1 + random.IntN(3) {
			class += pick(random, "a", "b", "a-c", "b-a", "-", "]", `\]`, `\`, "/", "ß", "[", "[:", "[:alpha:]", "[:space:]", "[:punct:]", "[:upper:]", "[:no:]")
		}
		name := randomName(random)
		// Versions of Git differ on a ** that directly follows a literal start, so there is none.
		names = append(names, pick(random, name, name, `\`+name, "*", "**", "**", "***", "?", "??", "a*", "*b", "*a*b", "?**", "**b", class+"]", class+"]*", class))
	}
	slash := pick(random, "/", "/", "/", "/", "/", "/", `\/`, "//")
	return pick(random, "", "", "!") + pick(random, "", "", "/") + strings.Join(names, slash) + pick(random, "", "", "", "", "/", "/", "  ", `\ `, `\  `, "/ ")
}

func randomRules(random *rand.Rand) string {
	var rules []string
	for range random.IntN(6) {
		rules = append(rules, randomRule(random))
	}
	return pick(random, "", "", "\ufeff") + strings.Join(rules, pick(random, "\n", "\r\n")) + pick(random, "", "\n", "\r")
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
	if _, err := exec.LookPath("git"); err != nil && os.Getenv("CI") == "" {
		t.Skip("git is not installed")
	}
	random := rand.New(rand.NewPCG(1, 2))
	var folders []string
	for round := range *rounds {
		if round%25 == 0 {
			folders = growTree(t, random, t.TempDir(), 3)
			git(t, folders[0], "init", "-q")
		}
		top := folders[0]
		files := []string{top + "/.git/info/exclude", top + "/.gitignore"}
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
			want := strings.FieldsFunc(git(t, folder, "ls-files", "-zo", "--exclude-standard"), func(r rune) bool { return r == 0 })
			// Git lists nothing in an ignored folder, but a root is always walked.
			if len(want) == 0 && folder != top {
				continue
			}
			got := filesBelow(t, folder)
			slices.Sort(want)
			if !slices.Equal(got, want) {
				t.Fatalf("round %d in %q:\n%sgot  %q\nwant %q", round, folder, description, got, want)
			}
		}
		for _, file := range files {
			must(t, os.RemoveAll(file))
		}
	}
}

func filesBelow(t *testing.T, folder string) []string {
	walker, err := New(Filter{Hidden: true})
	must(t, err)
	var paths []string
	for entry := range walker.Files([]string{folder}) {
		must(t, entry.Err)
		paths = append(paths, strings.TrimPrefix(entry.Path, folder+"/"))
	}
	slices.Sort(paths)
	return paths
}
