// Package tests tries the real binary, as a user would.
package tests

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"

	"strbox/applets"
	"strbox/tests/sample"
)

// emulator, if set, is the program that runs a binary for another processor.
var emulator = os.Getenv("STRBOX_TEST_EMULATOR")

// root is the top of the source tree, and temporary is where edits in doubt keep their copies.
var root, temporary string

// TestMain builds the binary as the tests were built, and puts it first on PATH with its links.
// In the guest with the shares, that has been done.
func TestMain(m *testing.M) {
	if isInGuest {
		temporary = os.TempDir()
		os.Exit(m.Run())
	}
	bin, err := os.MkdirTemp("", "strbox-bin")
	if err == nil {
		err = build(bin)
	}
	if err != nil {
		log.Fatal(err)
	}
	status := m.Run()
	if err := os.RemoveAll(bin); err != nil {
		log.Fatal(err)
	}
	os.Exit(status)
}

// buildFlags returns the flags of go build that the tests were built with.
func buildFlags() (flags []string) {
	info, _ := debug.ReadBuildInfo()
	for _, setting := range info.Settings {
		if setting.Key == "-tags" || setting.Key == "-race" {
			flags = append(flags, setting.Key+"="+setting.Value)
		}
	}
	return flags
}

func build(bin string) (err error) {
	if root, err = filepath.Abs(".."); err != nil {
		return err
	}
	temporary = filepath.Join(bin, "temporary")
	if err := errors.Join(os.Mkdir(temporary, 0o777), os.Chmod(temporary, 0o777)); err != nil {
		return err
	}
	binary := filepath.Join(bin, "strbox")
	// Half the time of the linker would go to the tables for a debugger.
	arguments := append([]string{"build", "-ldflags=-w", "-o", binary}, buildFlags()...)
	if output, err := exec.Command("go", append(arguments, "../cmd/strbox")...).CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	if emulator != "" {
		wrapper := fmt.Sprintf("#!/bin/sh\nexec %s -0 \"$0\" '%s.foreign' \"$@\"\n", emulator, binary)
		err = errors.Join(os.Rename(binary, binary+".foreign"), os.WriteFile(binary, []byte(wrapper), 0o755))
	}
	for _, name := range applets.Catalog.Names() {
		err = errors.Join(err, os.Symlink("strbox", filepath.Join(bin, name)))
	}
	// Other users run the binary in some tests, and the race detector would sleep at each exit.
	return errors.Join(err, os.Chmod(bin, 0o755), os.Setenv("GORACE", "atexit_sleep_ms=0"),
		os.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH")))
}

// needs skips a test whose tools are missing. In CI, which installs them, it fails the test.
// Some words name no tool, but a circumstance: all, native, no-race, root, flags and mounts.
func needs(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		switch _, err := exec.LookPath(tool); {
		case tool == "all":
			if !sample.RunsAll() {
				t.Skip("the rest is slow, and runs only if STRBOX_TEST_ALL is set")
			}
		case tool == "native":
			if emulator != "" {
				t.Skip("the binary runs in an emulator")
			}
		case tool == "no-race":
			if slices.Contains(buildFlags(), "-race=true") {
				t.Skip("the race detector needs much address space")
			}
		case tool == "root":
			if os.Geteuid() != 0 {
				t.Skip("only root can act as another user")
			}
		case tool == "flags":
			if exec.Command("chattr", "+d", t.TempDir()).Run() != nil {
				t.Skip("the file system has no flags")
			}
		case tool == "mounts":
			if exec.Command("unshare", "-m", "mount", "--bind", ".", ".").Run() != nil {
				t.Skip("the user may not mount")
			}
		case err != nil && os.Getenv("CI") != "":
			t.Fatalf("%s is missing", tool)
		case err != nil:
			t.Skipf("%s is missing", tool)
		}
	}
}

// bash runs a script in a folder. It returns all that the script prints, and then a status other than 0 as [N].
func bash(t *testing.T, folder, script string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, "bash", "-c", script)
	command.Dir, command.WaitDelay = folder, time.Second
	command.Env = append(os.Environ(), "LC_ALL=C.UTF-8", "ROOT="+root, "MAKEFLAGS=", "MAKELEVEL=")
	command.Env = append(command.Env, "TMPDIR="+temporary, "STRBOX_UNDO=")
	output, err := command.CombinedOutput()
	if command.ProcessState == nil {
		t.Fatal(err)
	}
	text := string(output)
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += "(no newline)\n"
	}
	if status := command.ProcessState.ExitCode(); status != 0 {
		text += fmt.Sprintf("[%d]\n", status)
	}
	return text
}

func write(t *testing.T, folder, name string, text []byte) {
	t.Helper()
	if err := os.WriteFile(filepath.Join(folder, name), text, 0o666); err != nil {
		t.Fatal(err)
	}
}
