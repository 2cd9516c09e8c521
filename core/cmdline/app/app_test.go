package app

import (
	"strings"
	"testing"
)

func TestVersionNamesEachUnicodeOfTheBuild(t *testing.T) {
	for ofGo, want := range map[string]string{
		"17.0.0": " (Unicode 17.0.0)\n",
		"18.0.0": " (Unicode 17.0.0 for case and \\w, Unicode 18.0.0 for the rest)\n",
	} {
		if got := versionLine("17.0.0", ofGo); !strings.HasSuffix(got, want) {
			t.Errorf("got %q, want it to end in %q", got, want)
		}
	}
}
