package app

import (
	"fmt"
	"os"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stdio"
	"strbox/core/text/chars"
)

// doubtAboutStrings returns a warning if the STRINGs were likely meant as flags, steps, operands or files, or else "".
func doubtAboutStrings(line *command.Line, console stdio.Console) string {
	if len(line.Strings) == 0 {
		return ""
	}
	if text := misplacedFlag(line, console); text != "" && line.NamesFiles() {
		return chars.QuoteName(text) + " is taken as a file, since one has that name; " +
			"move the flag before the operands, or put -- before the files"
	} else if text != "" {
		return chars.QuoteName(text) + " is taken as text, since flags come first; " +
			"move it before the operands, or put -- before the text"
	}
	first := line.Strings[0]
	if isMeantForNUL(line, console) {
		return "-0 is taken as text, since it is no flag; " + adviceOnNUL + "; put -- before it if it is meant as typed"
	}
	steps := line.Main.Applet.Chains
	if isStep := steps != nil && steps.Lookup(first) != nil; isStep && !(line.NamesFiles() && isFile(first)) {
		return first + " is taken as text, not as a step; put then before a step, or -- before the text"
	}
	isSeparator := slices.Contains([]string{",", ";", "|", "\t", `\t`}, first)
	if isSeparator && line.Steps[len(line.Steps)-1].ReadsCells() && !line.NamesFiles() {
		return "'" + first + "' is taken as text, since --csv finds the separator itself; " +
			"leave it out, or name it with --field-sep"
	}
	if line.NamesFiles() {
		return ""
	}
	if advise := line.Steps[len(line.Steps)-1].Applet.MisplacedOperand; advise != nil && len(line.Strings) == 1 {
		if advice := advise(first); advice != "" && hasInput(console) {
			return fmt.Sprintf("%q is taken as the text to work on, so the standard input is not read; "+
				"%s; or put -- before the text", first, advice)
		}
	}
	return doubtAboutFileNames(line, console)
}

// isMeantForNUL reports whether -0 stands where a flag could,
// and so keeps the input that was likely meant from being read.
func isMeantForNUL(line *command.Line, console stdio.Console) bool {
	word := line.Strings[0]
	for _, setting := range slices.Backward(line.Steps[len(line.Steps)-1].Settings()) {
		if setting.Param.Long == "" && setting.Param.Kind == command.Text {
			word = setting.Values[0]
		}
	}
	if word != "-0" {
		return false
	}
	if line.NamesFiles() {
		return !exists(line.Strings[0])
	}
	return hasInput(console)
}

// hasInput reports whether the standard input has text for the call.
func hasInput(console stdio.Console) bool {
	return stdio.IsPipe(console.In) || stdio.RegularFile(console.In) != nil
}

// doubtAboutFileNames returns a warning if all STRINGs name files whose text was likely meant.
func doubtAboutFileNames(line *command.Line, console stdio.Console) string {
	call := line.Steps[0]
	// People know -i from sed and from grep, both of which read files.
	// Where it has no pattern, a list of names is likely meant.
	hasI := call.Has(shortFlag(call.Applet.Flags, 'i'))
	isHabit := hasI && (line.HasPattern() || len(line.Strings) == 1 && call.Applet.CanEdit())
	meaning := call.NameMeans()
	if meaning == command.TheName || meaning == command.Either && !isHabit && !stdio.IsTerminal(console.Err) {
		return ""
	}
	isNoFile := func(text string) bool { return !isFile(text) }
	if slices.ContainsFunc(line.Strings, isNoFile) || line.MatchesAny(line.Strings) {
		return ""
	}
	doubt := chars.QuoteName(line.Strings[0]) + " is taken as text, not as a file; " +
		"use --files to read files, or put -- before the text"
	if hasI && call.Applet.CanEdit() {
		doubt += "; -i ignores case, and --in-place edits files"
	}
	return doubt
}

// misplacedFlag returns the first STRING that spells a flag, or "". A -- among them ends the search.
// A script may well pass a word such as -n as text, so a short flag needs a further sign.
func misplacedFlag(line *command.Line, console stdio.Console) string {
	var flags []*command.Param
	for _, text := range line.Strings {
		if text == "--" {
			break
		}
		if isOperand(text) {
			continue
		}
		if flags == nil {
			flags = line.Steps[len(line.Steps)-1].Applet.AllFlags()
		}
		_, _, err := cutFlags([]string{text, "value"}, flags, new(command.Applet))
		if err == nil && (text[1] == '-' || stdio.IsTerminal(console.Err) || hasInput(console)) {
			return text
		}
	}
	return ""
}

func isFile(name string) bool {
	info, err := os.Stat(name)
	return err == nil && stdio.IsRegular(info)
}
