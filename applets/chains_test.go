package applets

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/engine/stdio"
	"strbox/tests/sample"
)

// watchfulSteps each look for some mistake, or change what the next step sees.
var watchfulSteps = []string{
	"trim", "upper", "replace ; ,", "replace , ;", "remove é", `remove "`, "prepend ^", "lines --if a", "split ;",
	"split -f 2 ,", "split -f 2 ;", "upper --in-field 2 --field-sep ,", "split -f 1 --if a ,",
	"remove ^a", `remove -E \<a`, "replace s/a/b/ x", "remove -E [[:alpha:]]b", `remove -e \n`, `remove -e \r`,
	"template --keep-unset", "pad --since a --until END auto",
}

var watchfulLines = []string{"a;b", "a,b", "c;d;e", " ab ", `x,"y,z"`, "é", "^a", "${A-x}", "END", ""}

// causesOf returns the warnings of a run without their places and their advice, in order.
func causesOf(got outcome) []string {
	text := regexp.MustCompile(`\bf: |line \d+|;.*`).ReplaceAllString(got.stderr, "")
	return slices.Compact(slices.Sorted(strings.Lines(text)))
}

func TestAChainHasTheSameDoubtsWithinAConditionOrScope(t *testing.T) {
	t.Chdir(t.TempDir())
	random, seen := sample.New(7), map[string]bool{}
	for range sample.Rounds(5000) {
		var steps []string
		for range 1 + random.IntN(3) {
			steps = append(steps, random.Pick(watchfulSteps...))
		}
		text, ending := "", random.Pick("\n", "\n", "\r\n")
		for range 1 + random.IntN(4) {
			text += random.Pick(watchfulLines...) + ending
		}
		writeFiles(t, []string{"f"}, []string{text})
		call := strings.Fields(random.Pick("--check", "--files") + " " + strings.Join(steps, " then ") + " f")
		around := strings.Fields(random.Pick("--unless never", "--in-lines 1-", "--in-match ^.*$"))
		want := run(nil, slices.Concat([]string{"schain"}, call)...)
		got := run(nil, slices.Concat([]string{"schain"}, around, call)...)
		if got.status == stdio.Failed || want.status == stdio.Failed {
			continue
		}
		if !slices.Equal(causesOf(got), causesOf(want)) {
			t.Fatalf("%q on %q: with %q got\n%swant\n%s", call, text, around, got.stderr, want.stderr)
		}
		for _, cause := range causesOf(got) {
			seen[cause] = true
		}
	}
	if len(seen) < 15 {
		t.Errorf("the chains drew only %d warnings", len(seen))
	}
}
