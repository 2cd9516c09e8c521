package applets

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"strbox/core/cmdline/command"
)

// oddValues and oddInputs draw as many errors and warnings as they can.
var (
	oddValues = []string{
		"", "1", "a\nb", `a\nb`, `a\r`, `\t`, `\u00e9`, `[:space:]`, `\(a\)`, `a\|b`, `\1`, "$1", "(", "^a+$", "s/a/b/",
		"*.txt", "1,2", "town", "%[town]s", "%[2-]s", "-i", "file",
	}
	oddInputs = []string{"a,b\r\nc,\"d\r\n", "a\rb\xE9", "a\x00b\x00\n\x00"}
)

// oddCalls returns a call with each odd value in turn for each of its operands and flags,
// and with each flag of other tools.
func oddCalls(call []string) (odd [][]string) {
	applet := Catalog.Named(call[0])
	with := func(flags ...string) []string { return slices.Concat(call[:1], flags, call[1:]) }
	for _, value := range oddValues {
		for i := max(1, len(call)-len(applet.Operands)); i < len(call); i++ {
			odd = append(odd, slices.Replace(slices.Clone(call), i, i+1, value))
		}
		odd = append(odd, append(slices.Clone(call), value))
	}
	for _, flag := range applet.AllFlags() {
		switch {
		case flag.Value == "":
			odd = append(odd, with(flag.String()))
		case slices.Contains(applet.Flags, flag) || flag.Long == "if" || flag.Long == "in-match":
			for _, value := range oddValues {
				odd = append(odd, with(flag.String(), value))
			}
		default:
			odd = append(odd, with(flag.String(), ""), with(flag.String(), "1"))
		}
	}
	for _, letter := range "EFGHILPVZdfinorsw" {
		odd = append(odd, with("-"+string(letter)))
	}
	for _, habit := range applet.Habits {
		odd = append(odd, with(habit.Typed))
	}
	return append(odd, with("--dry-run"), with("--print0"), with("--regexp"))
}

var (
	quotedText = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'[^']*'`)
	flagWord   = regexp.MustCompile(`^--[a-z][a-z0-9-]+|^-[A-Za-z]\b`)
)

// refusedAdvice returns a flag that a message brings up, though the applet that it is meant for does not take it.
func refusedAdvice(call []string, message string) string {
	for clause := range strings.SplitSeq(quotedText.ReplaceAllString(message, ""), ";") {
		clause, _, _ = strings.Cut(clause, "cannot go with")
		applet := Catalog.Named(call[0])
		for word := range strings.FieldsSeq(clause) {
			if named := Catalog.Named(word); named != nil {
				applet = named
			} else if slices.Contains([]string{"sort", "uniq", "sed", "grep"}, word) {
				break
			}
			if flag := flagWord.FindString(word); flag != "" && !slices.Contains(call, flag) && !takes(applet, flag) {
				return flag
			}
		}
	}
	return ""
}

func takes(applet *command.Applet, spelling string) bool {
	return slices.ContainsFunc(applet.AllFlags(), func(flag *command.Param) bool {
		isSpelt := spelling == flag.String() || spelling == "-"+string(flag.Short)
		return isSpelt && (slices.Contains(applet.Flags, flag) || applet.Accepts(flag))
	})
}

func TestMessagesNameOnlyFlagsThatTheAppletTakes(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("TMPDIR", t.TempDir())
	seen, tried := map[string]bool{}, map[string]bool{}
	check := func(call []string, got outcome) {
		for message := range strings.Lines(got.stderr) {
			if flag := refusedAdvice(call, message); flag != "" && !seen[message] {
				t.Errorf("%q: %s is not taken, but the message is: %s", call, flag, message)
			}
			seen[message] = true
		}
	}
	for _, call := range calls {
		if tried[call[0]] && !slices.Contains(call, "-E") && !slices.Contains(call, "--line") {
			continue
		}
		tried[call[0]] = true
		for i, odd := range oddCalls(call) {
			input := []byte(oddInputs[i%len(oddInputs)])
			if err := os.WriteFile("file", input, 0o666); err != nil {
				t.Fatal(err)
			}
			check(odd, run(input, odd...))
			edit := slices.Concat(odd[:1], []string{"--check"}, odd[1:], []string{"file"})
			check(edit, run(nil, edit...))
		}
	}
	if len(seen) < 1000 {
		t.Errorf("the calls drew only %d messages", len(seen))
	}
}
