package search

import "testing"

func TestBareClass(t *testing.T) {
	for regex, want := range map[string]string{
		`[:space:]`: `[[:space:]]`, `a[^:digit:]+`: `[^[:digit:]]`,
		`[[:alpha:]][:^word:]`: `[[:^word:]]`, `\\[:upper:]`: `[[:upper:]]`,
		`[[:space:]]`: "", `[^[:alpha:][:digit:]]`: "", `[][:space:]]`: "", `[\][:space:]]`: "", `\[:space:]`: "",
		`\Q[:space:]`: "", `[:,]`: "", `[:none:]`: "", `[:`: "", `\`: "",
	} {
		if _, got := BareClass(regex); got != want {
			t.Errorf("%s: got %q, want %q", regex, got, want)
		}
	}
}
