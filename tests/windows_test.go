package tests

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// The transcript calls the Windows build as w.
func TestWindowsBuildUnderWine(t *testing.T) {
	if os.Getenv("STRBOX_TEST_WINE") == "" {
		t.Skip("STRBOX_TEST_WINE is not set")
	}
	needs(t, "wine", "x86_64-w64-mingw32-ld", "patch", "script")
	bin := t.TempDir()
	if got := bash(t, root, "GOOS=windows GOARCH=amd64 go build -o '"+bin+"/strbox.exe' ./cmd/strbox"); got != "" {
		t.Fatal(got)
	}
	wrapper := fmt.Sprintf("#!/bin/sh\nexec '%s/.ci/wine' '%s/strbox.exe' \"$@\"\n", root, bin)
	if err := os.WriteFile(filepath.Join(bin, "w"), []byte(wrapper), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))

	// A program that waits keeps Wine's services alive. They would hold the output of any command that started them.
	waiting := exec.Command("w", "upper")
	in, inErr := waiting.StdinPipe()
	out, outErr := waiting.StdoutPipe()
	if err := cmp.Or(inErr, outErr, waiting.Start()); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = in.Close(), waiting.Wait() }()
	_, err := fmt.Fprintln(in, "started")
	if line, _ := bufio.NewReader(out).ReadString('\n'); err != nil || line != "STARTED\n" {
		t.Fatalf("Wine has not run strbox: got %q, %v", line, err)
	}
	runTranscript(t, read(t, "scripts/windows/wine.t"))
}
