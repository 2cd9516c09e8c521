package app

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"strbox/core/cmdline/command"
	"strbox/core/text/chars"
)

// An unknownFlag looks for a near name only when it is shown, since every STRING is tried as a flag.
type unknownFlag struct {
	word   string
	known  []*command.Param
	applet *command.Applet
	// amongFiles says that it stands where the name of a file could.
	amongFiles bool
}

func (u unknownFlag) Error() string {
	wayOut := "put -- before an operand that starts with -"
	if u.amongFiles {
		wayOut = "check the name, since no file has it"
	}
	u.word = chars.QuoteName(u.word)
	for _, habit := range u.applet.Habits {
		if strings.HasPrefix(u.word, habit.Typed) {
			return fmt.Sprintf("unknown flag %s; %s", u.word, habit.Advice)
		}
	}
	if advice := u.commonAdvice(); advice != "" {
		return fmt.Sprintf("unknown flag %s; %s", u.word, advice)
	}
	isShort := len(u.word) == len("-x")
	name, _, _ := strings.Cut(strings.TrimLeft(u.word, "-"), "=")
	ofRun := longFlag(command.RunFlags(), name)
	if isShort {
		ofRun = shortFlag(command.RunFlags(), u.word[1])
	}
	if ofRun != nil && !slices.Contains(u.known, ofRun) {
		return fmt.Sprintf("%s is a flag of the whole chain, and goes before the first step; or %s", u.word, wayOut)
	}
	var names []string
	for _, flag := range u.known {
		if isShort && flag.Short != 0 && strings.EqualFold(string(flag.Short), name) {
			return fmt.Sprintf("unknown flag %s; did you mean -%c? Otherwise %s", u.word, flag.Short, wayOut)
		}
		names = append(names, flag.String())
	}
	if near := command.Nearest(name, names); near != "" {
		return fmt.Sprintf("unknown flag %s; did you mean %s? Otherwise %s", u.word, near, wayOut)
	}
	return fmt.Sprintf("unknown flag %s; --help lists the flags, or %s", u.word, wayOut)
}

const adviceOnNUL = "--eol nul ends each result with NUL, and -z also reads records that end so"

// commonAdvice returns the way to say here what the flag means in many other tools, or "".
func (u unknownFlag) commonAdvice() string {
	name, _, _ := strings.Cut(u.word, "=")
	if !strings.HasPrefix(name, "--") { // of several short flags, the first that is unknown
		unknown := strings.TrimLeftFunc(name[1:], func(r rune) bool {
			return r < utf8.RuneSelf && shortFlag(u.known, byte(r)) != nil
		})
		name = "-" + unknown[:min(len(unknown), 1)]
	}
	switch hasRegex := longFlag(u.known, "regex") != nil; {
	case name == "-F" && longFlag(u.known, "delimiter") != nil:
		return "-d SEP gives the separator"
	case (name == "-F" || name == "--fixed-strings") && hasRegex:
		return "a pattern is plain text unless -E is given, so leave it out"
	case name == "-F" && longFlag(u.known, "field-sep") != nil:
		return "--field-sep SEP gives the separator of fields"
	case (name == "-P" || name == "-G" || name == "--perl-regexp" || name == "--extended-regexp") && hasRegex:
		return "-E makes the pattern a regex"
	case (name == "--dry-run" || name == "--preview") && u.applet.CanEdit():
		return "--diff shows what an edit would change, and --check names the files"
	case slices.Contains([]string{"-Z", "-0", "--print0", "--null-data", "--zero", "--zero-terminated"}, name):
		return adviceOnNUL
	case name == "-V":
		return "--version shows the version"
	}
	return ""
}
