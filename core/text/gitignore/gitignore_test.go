package gitignore

import (
	"strings"
	"testing"
)

// Package walk compares generated rules with the real git.
func TestMatch(t *testing.T) {
	for _, c := range []struct {
		rules, path string
		ignored     bool
	}{
		{"*.o", "a/b.o", true},
		{"*.o\n!b.o", "a/b.o", false},
		{"/b", "a/b", false},
		{"b/", "b", false},
		{"a/**", "a", false},
		{"a/**/b", "a/b", true},
		{"a/*", "a/b/c", false},
		{"\ufeffa  \r\n", "a", true},
		{`a\  `, "a ", true},
		{"??", "é", true},
		{"[a", "[a", false},
		{"[![:digit:]]", "x", true},
		{strings.Repeat("*a", 50) + "[b]", strings.Repeat("a", 250), false},
		{strings.Repeat("**/a/", 50) + "b", strings.Repeat("a/", 250) + "c", false},
	} {
		if ignored, _ := Parse(c.rules, false).Match(c.path, false); ignored != c.ignored {
			t.Errorf("%q on %q: got %v", c.rules, c.path, ignored)
		}
	}
}
