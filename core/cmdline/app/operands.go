package app

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/text/chars"
)

// reviewOperands looks for words of an edit that have slipped into the wrong place. typed has them as they were typed.
func reviewOperands(line *command.Line, typed []string) (doubts []string, err error) {
	calls := line.Steps
	if line.Main.Applet.Chains != nil {
		calls = slices.Concat([]*command.Call{line.Main}, calls)
	}
	for _, call := range calls {
		for _, setting := range call.Settings() {
			for _, value := range setting.Values {
				doubt, err := reviewValue(line, call, setting.Param, value, typed)
				if err != nil {
					return nil, err
				}
				doubts = append(doubts, doubt)
			}
		}
	}
	return append(doubts, doubtAboutLastValue(line, typed)), nil
}

// reviewValue returns a doubt or an error if an operand or the value of a flag is itself a flag.
func reviewValue(
	line *command.Line, call *command.Call, param *command.Param, value string, typed []string,
) (string, error) {
	isOfOperand := param.Long == ""
	if isOperand(value) || isOfOperand && call.IsMeant() {
		return "", nil
	}
	flags := slices.Concat(call.Applet.AllFlags(), line.Main.Applet.AllFlags())
	isMissing := func(name string) bool { return !exists(name) }
	taken := fmt.Sprintf("%s is taken as %s", chars.QuoteName(value), param)
	switch {
	case isOfOperand && value == "--" && slices.ContainsFunc(line.Strings, isMissing):
		return taken + "; it ends the flags only before the first operand, so move it there", nil
	case !spellsFlags(value, flags):
		return "", nil
	case isOfOperand:
		const advice = "flags go before the operands; put -- before the operands if it is meant as typed"
		if at := slices.IndexFunc(line.Strings, isMissing); at >= 0 {
			return "", fmt.Errorf("%s, and there is no file %s; %s", taken, chars.QuoteName(line.Strings[at]), advice)
		}
		return taken + ", since " + advice, nil
	case followsItsFlag(typed, param, value, flags):
		const doubt = "%s is taken as the value of %s, since that comes next in order; " +
			"write %[2]s=%[1]s if it is meant as typed"
		return fmt.Sprintf(doubt, chars.QuoteName(value), param), nil
	}
	return "", nil
}

// spellsFlags reports whether a word is one or more flags. Any word that starts with -f could be, so a short flag
// counts with a value only if that is a number or a choice.
func spellsFlags(word string, flags []*command.Param) bool {
	uses, known := splitWord(word, flags)
	if !known {
		return false
	}
	last := uses[len(uses)-1]
	if !last.hasValue || strings.HasPrefix(word, "--") {
		return true
	}
	return last.flag.Kind != command.Text && last.flag.Check(last.value) == nil
}

// followsItsFlag reports whether a value is typed as a word of its own, and not within that of its flag.
func followsItsFlag(typed []string, flag *command.Param, value string, flags []*command.Param) bool {
	for i := 1; i < len(typed); i++ {
		if typed[i] == value && !isOperand(typed[i-1]) {
			if uses, known := splitWord(typed[i-1], flags); known && uses[len(uses)-1] == (use{flag: flag}) {
				return true
			}
		}
	}
	return false
}

// doubtAboutLastValue returns a warning if the word before the files looks like one of them,
// as when a variable was empty.
func doubtAboutLastValue(line *command.Line, typed []string) string {
	call := line.Steps[len(line.Steps)-1]
	if call.IsMeant() || len(line.Strings) == 0 {
		return ""
	}
	param, value := lastValue(call, typed, line.Strings[0])
	if param == nil || !isLeftOutSibling(value, line.Strings) {
		return ""
	}
	const advice = "put quotes around a variable that may be empty, " +
		"or put -- before the operands if it is meant as typed"
	return fmt.Sprintf("%s is taken as %s, not as a file to edit; %s", chars.QuoteName(value), param, advice)
}

// lastValue returns the last operand of a call, or else the value before its first file,
// unless that is meant to name files.
func lastValue(call *command.Call, typed []string, firstFile string) (*command.Param, string) {
	wordBefore := typed[max(slices.Index(typed, firstFile)-1, 0)]
	for _, setting := range slices.Backward(call.Settings()) {
		param, value := setting.Param, setting.Values[len(setting.Values)-1]
		if param.Long == "" || value == wordBefore && !param.NamesFiles() {
			return param, value
		}
	}
	return nil, ""
}

// isLeftOutSibling reports whether a text names a file that is none of some others,
// but has the folder and the extension of the first.
func isLeftOutSibling(text string, files []string) bool {
	if filepath.Dir(text) != filepath.Dir(files[0]) || filepath.Ext(text) != filepath.Ext(files[0]) {
		return false
	}
	sibling, err := os.Stat(text)
	isSibling := func(name string) bool {
		info, err := os.Stat(name)
		return err == nil && os.SameFile(info, sibling)
	}
	return err == nil && !sibling.IsDir() && isFile(files[0]) && !slices.ContainsFunc(files, isSibling)
}
