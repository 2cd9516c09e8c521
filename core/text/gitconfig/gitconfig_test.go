package gitconfig

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"strbox/tests/sample"
)

func TestAgainstGit(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil && os.Getenv("CI") == "" {
		t.Skip("git is not installed")
	}
	random := sample.New(1)
	for range 300 {
		text := random.Pick("", "\ufeff") + "[core]"
		for range 1 + random.IntN(3) {
			text += random.Pick("\n", "\r\n", "\n\t", "\n; no = 1\n",
				"\n[User] ", "\n[includeIf \"gitdir:A\\\"/\"]\n", "\n[a.B]\n")
			text += random.Pick("key", "Long-Key2") + random.Pick("", "=", " = ", " = ", " = ")
			text += string(random.Text(6, []string{
				"a", "B", " ", `" c;"`, `\\`, `\t`, `\"`, "\\\n", " # d", "~/é", `"`, `\q`,
			}))
		}
		git := exec.Command("git", "config", "--file", "-", "--list", "-z")
		git.Stdin = strings.NewReader(text)
		want, refusal := git.Output()
		settings, err := Parse(text)
		got := ""
		for _, setting := range settings {
			got += setting.Key
			if !setting.Bare {
				got += "\n" + setting.Value
			}
			got += "\x00"
		}
		if (err != nil) != (refusal != nil) || got != string(want) {
			t.Fatalf("%q: got %q, %v; want %q, %v", text, got, err, want, refusal)
		}
	}
}
