package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/applets"
	"strbox/core/cmdline/command"
)

var (
	// transcriptPart matches a comment, or a command with its output.
	transcriptPart = regexp.MustCompile(`(?m)^[$#] .*\n(?:(?:[^$#\n].*|[$#][^ \n].*|)\n)*`)
	typedLines     = regexp.MustCompile(`\A.*\n(?:> .*\n)*`)
)

// runTranscript runs the commands of a transcript in turn, in one new folder.
//
// A command starts with "$ " and goes on in lines that start with "> ". The
// lines after it are its output and errors, in which "..." stands for any text
// within a line, and then its status as [N] unless that is 0. Blank lines at the
// end of those do not count. A line that starts with "# " is a comment, and
// "# needs: " names the tools that the rest of the transcript calls for.
func runTranscript(t *testing.T, transcript string) { runTranscriptIn(t, t.TempDir(), transcript) }

func runTranscriptIn(t *testing.T, folder, transcript string) {
	for _, part := range transcriptPart.FindAllString(transcript, -1) {
		if tools, ok := strings.CutPrefix(part, "# needs: "); ok {
			needs(t, strings.Fields(tools)...)
		}
		if part[0] == '#' {
			continue
		}
		typed := typedLines.FindString(part)
		want := strings.TrimRight(part[len(typed):], "\n")
		got := bash(t, folder, strings.ReplaceAll(typed[len("$ "):], "\n> ", "\n"))
		pattern := `\A` + strings.ReplaceAll(regexp.QuoteMeta(want), `\.\.\.`, `.*`) + `\n?\z`
		if !regexp.MustCompile(pattern).MatchString(got) {
			t.Errorf("%s--- got\n%s--- want\n%s", typed, got, want)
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
	t.Parallel()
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

// withFatalWarnings adds that flag to the edits of an example that shows no warning, and no call.
func withFatalWarnings(example string) string {
	if strings.Contains(example, "warning") || strings.Contains(example, "strbox undo") {
		return example
	}
	return regexp.MustCompile(` --(in-place|diff|check) `).ReplaceAllString(example, " --fatal-warnings$0")
}

// asTyped gives each edit of an example with an undo a terminal as its standard error.
func asTyped(t *testing.T, example string) string {
	if !strings.Contains(example, "strbox undo") {
		return example
	}
	needs(t, "script")
	edit := regexp.MustCompile(`(?m)(^\$ |; )(s[a-z]+ [^;#\n]*--in-place [^;#\n]*)`)
	return edit.ReplaceAllString(example, "${1}script -qec '$2' /dev/null ")
}

// The reference has the examples of --help and of the manual pages.
func TestExamplesInTheDocs(t *testing.T) {
	t.Parallel()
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
					runTranscript(t, asTyped(t, example[1]))
					if strict := withFatalWarnings(example[1]); strict != example[1] {
						runTranscript(t, strict)
					}
				})
			}
		})
	}
}

func TestReadmeListsTheAppletsByPurpose(t *testing.T) {
	_, table, _ := strings.Cut(read(t, "../README.md"), "| To | Use |\n|---|---|\n")
	table, _, _ = strings.Cut(table, "\n\n")
	rows := strings.Split(table, "\n")
	if len(rows) != len(command.Purposes) {
		t.Fatalf("the table has %d rows for %d purposes", len(rows), len(command.Purposes))
	}
	for i, purpose := range command.Purposes {
		var want []string
		for _, applet := range applets.Catalog.All() {
			if applet.Purpose == purpose {
				want = append(want, "`"+applet.Name+"`")
			}
		}
		slices.Sort(want)
		title, names, _ := strings.Cut(strings.Trim(rows[i], "| "), " | ")
		got := slices.Sorted(strings.FieldsSeq(names))
		if title != string(purpose) || !slices.Equal(got, want) {
			t.Errorf("row %d is %q %v, want %q %v", i+1, title, got, purpose, want)
		}
	}
}
