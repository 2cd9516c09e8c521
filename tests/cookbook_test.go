package tests

import (
	"regexp"
	"strings"
	"testing"
)

// rowsAfter returns the two pieces of code in each row of the cookbook's table with a heading.
func rowsAfter(t *testing.T, heading string) (rows [][]string) {
	_, table, _ := strings.Cut(read(t, "../man/cookbook.md"), "| "+heading+" | Write |\n")
	table, _, _ = strings.Cut(table, "\n\n")
	for _, row := range regexp.MustCompile("(?m)^\\| `(.*)` \\| `(.*)` \\|$").FindAllStringSubmatch(table, -1) {
		rows = append(rows, []string{row[1], strings.ReplaceAll(row[2], `\|`, "|")})
	}
	if len(rows) < 4 {
		t.Fatalf("the table %q has only %d rows", heading, len(rows))
	}
	return rows
}

func TestCookbookEqualsTheExpansionsOfTheShell(t *testing.T) {
	t.Parallel()
	for _, row := range rowsAfter(t, "In the shell") {
		for _, value := range []string{"src/a/data.tar.gz", "main.c", "plain"} {
			got := bash(t, t.TempDir(), "v="+value+"; "+row[1])
			if want := bash(t, t.TempDir(), "v="+value+`; echo "`+row[0]+`"`); got != want {
				t.Errorf("%s on %s: got %q, want %q", row[1], value, got, want)
			}
		}
	}
}

func TestCookbookEqualsTheFunctionsOfMake(t *testing.T) {
	t.Parallel()
	needs(t, "make")
	folder := t.TempDir()
	for _, row := range rowsAfter(t, "In make") {
		write(t, folder, "Makefile", []byte("V := a.c lib/b.c c.h test_d.c\nall: ; @echo "+row[0]+"; echo "+row[1]))
		want, got, _ := strings.Cut(bash(t, folder, "make -s"), "\n")
		if got != want+"\n" {
			t.Errorf("%s: got %q, want %q", row[1], got, want)
		}
	}
}
