package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"strbox/applets"
)

// runTranscript runs the commands of a transcript in turn, in one new folder.
//
// A command starts with "$ " and goes on in lines that start with "> ". The
// lines after it are its output and errors, in which "..." stands for any text
// within a line, and then its status as [N] unless that is 0. Blank lines at the
// end of those do not count. A line that starts with "# " is a comment, and
// "# needs: " names the tools that the rest of the transcript calls for.
func runTranscript(t *testing.T, transcript string) {
	folder := t.TempDir()
	for _, part := range regexp.MustCompile(`(?m)^[$#] .*\n(?:(?:[^$#\n].*|[$#][^ \n].*|)\n)*`).FindAllString(transcript, -1) {
		if tools, ok := strings.CutPrefix(part, "# needs: "); ok {
			needs(t, strings.Fields(tools)...)
		}
		if part[0] == '#' {
			continue
		}
		command := regexp.MustCompile(`\A.*\n(?:> .*\n)*`).FindString(part)
		want := strings.TrimRight(part[len(command):], "\n")
		got := bash(t, folder, strings.ReplaceAll(command[len("$ "):], "\n> ", "\n"))
		pattern := `\A` + strings.ReplaceAll(regexp.QuoteMeta(want), `\.\.\.`, `.*`) + `\n?\z`
		if !regexp.MustCompile(pattern).MatchString(got) {
			t.Errorf("%s--- got\n%s--- want\n%s", command, got, want)
		}
	}
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestScripts(t *testing.T) {
	paths, _ := filepath.Glob("scripts/*.t")
	applet, _ := filepath.Glob("scripts/applets/*.t")
	if len(applet) != len(applets.Catalog.Names()) {
		t.Errorf("scripts/applets has %d scripts for %d applets", len(applet), len(applets.Catalog.Names()))
	}
	for _, path := range append(paths, applet...) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			runTranscript(t, read(t, path))
		})
	}
}

// The reference has the examples of --help and of the manual pages.
func TestExamplesInTheDocs(t *testing.T) {
	paths, _ := filepath.Glob("../man/*.md")
	for _, path := range append(paths, "../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			examples := regexp.MustCompile("(?s)```console\n(.*?)```").FindAllStringSubmatch(read(t, path), -1)
			if len(examples) == 0 {
				t.Fatal("there are no examples")
			}
			for _, example := range examples {
				t.Run("", func(t *testing.T) {
					needs(t, regexp.MustCompile(`\b(make|parallel|iconv)\b`).FindAllString(example[1], -1)...)
					runTranscript(t, example[1])
				})
			}
		})
	}
}
