package tests

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"strbox/tests/sample"
)

// escapedWords returns texts that tempt a shell or make, and what sescape makes of each.
func escapedWords(t *testing.T, style string, extra ...string) (texts string, words []string) {
	random := sample.New(1)
	tempting := append(extra,
		"'", `"`, `\`, "$", "$x", "$(echo)", "`",
		"*", "?", "[a]", "{a,b}", "~", "!", "#", "%", "&", ";", "|", ">", "=", "+", " ", "\t", "\r")
	for range 400 {
		texts += string(random.Text(6, tempting, sample.ASCII, sample.Scripts, sample.Invalid)) + "\x00"
	}
	escape := exec.Command("sescape", "--null", "--raw", style)
	escape.Stdin = strings.NewReader(texts)
	output, err := escape.Output()
	if err != nil {
		t.Fatal(err)
	}
	return texts, strings.Split(string(bytes.TrimSuffix(output, []byte{0})), "\x00")
}

func checkReadBack(t *testing.T, reader, script, texts string) {
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "script"), []byte(script), 0o666); err != nil {
		t.Fatal(err)
	}
	got, want := strings.Split(bash(t, folder, reader+" script"), "\x00"), strings.Split(texts+"(no newline)\n", "\x00")
	for i := range want {
		if i >= len(got) || got[i] != want[i] {
			t.Fatalf("%s reads text %d, %q, otherwise: %q", reader, i, want[i], got[min(i, len(got)-1)])
		}
	}
}

func TestShellsReadEscapedWords(t *testing.T) {
	t.Parallel()
	needs(t, "zsh")
	texts, words := escapedWords(t, "shell", "\n")
	for _, shell := range []string{"sh", "bash", "zsh"} {
		checkReadBack(t, shell, `printf '%s\0' `+strings.Join(words, " ")+"\n", texts)
	}
}

// Make runs a simple recipe itself, and hands any other to the shell.
func TestMakeReadsEscapedWords(t *testing.T) {
	t.Parallel()
	needs(t, "make")
	texts, words := escapedWords(t, "make-recipe")
	for _, start := range []string{`env printf '%s\0' `, `true; printf '%s\0' `} {
		checkReadBack(t, "make -s -f", "all:\n\t"+start+strings.Join(words, "\n\t"+start)+"\n", texts)
	}
}
