package app

import (
	"fmt"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
)

// isOperand reports whether an argument ends the flags, as -, -3 and plain words do.
func isOperand(argument string) bool {
	return len(argument) < 2 || argument[0] != '-' || '0' <= argument[1] && argument[1] <= '9'
}

// cutFlags takes the flags off the start of arguments, in all their usual forms,
// and returns them as --name or --name=value. It stops at an operand or at --, which it leaves.
func cutFlags(arguments []string, flags []*command.Param, habits []command.Habit) (canonical, rest []string, err error) {
	for len(arguments) > 0 && !isOperand(arguments[0]) && arguments[0] != "--" {
		uses, known := splitWord(arguments[0], flags)
		if !known || slices.ContainsFunc(habits, func(habit command.Habit) bool { return habit.Typed == arguments[0] }) {
			return nil, nil, unknownFlag{arguments[0], flags, habits}
		}
		arguments = arguments[1:]
		for _, u := range uses {
			takesValue := u.flag.Value != ""
			switch {
			case !takesValue && u.hasValue:
				return nil, nil, fmt.Errorf("%s takes no value", u.flag)
			case !takesValue:
				canonical = append(canonical, u.flag.String())
			case u.hasValue:
				canonical = append(canonical, u.flag.String()+"="+u.value)
			case len(arguments) == 0:
				return nil, nil, fmt.Errorf("%s needs a value: %s", u.flag, u.flag.Forms())
			default:
				canonical = append(canonical, u.flag.String()+"="+arguments[0])
				arguments = arguments[1:]
			}
		}
	}
	return canonical, arguments, nil
}

// A use is a flag in one word, with the value that the same word gives it.
type use struct {
	flag     *command.Param
	value    string
	hasValue bool
}

// splitWord reads --name, --name=value, or short flags of which the last may have its value attached.
func splitWord(word string, flags []*command.Param) (uses []use, known bool) {
	if long, ok := strings.CutPrefix(word, "--"); ok {
		name, value, hasValue := strings.Cut(long, "=")
		flag := longFlag(flags, name)
		return []use{{flag, value, hasValue}}, flag != nil
	}
	for at := 1; at < len(word); at++ {
		flag := shortFlag(flags, word[at])
		if flag == nil {
			return nil, false
		}
		if value := word[at+1:]; flag.Value != "" {
			return append(uses, use{flag, value, value != ""}), true
		}
		uses = append(uses, use{flag: flag})
	}
	return uses, true
}

func longFlag(flags []*command.Param, name string) *command.Param {
	return flagWhere(flags, func(flag *command.Param) bool { return flag.Long == name })
}

func shortFlag(flags []*command.Param, letter byte) *command.Param {
	return flagWhere(flags, func(flag *command.Param) bool { return flag.Short == letter && letter != 0 })
}

func flagWhere(flags []*command.Param, fits func(*command.Param) bool) *command.Param {
	if i := slices.IndexFunc(flags, fits); i >= 0 {
		return flags[i]
	}
	return nil
}

// An unknownFlag looks for a near name only when it is shown, since every STRING is tried as a flag.
type unknownFlag struct {
	word   string
	known  []*command.Param
	habits []command.Habit
}

func (u unknownFlag) Error() string {
	const wayOut = "put -- before an operand that starts with -"
	for _, habit := range u.habits {
		if strings.HasPrefix(u.word, habit.Typed) {
			return fmt.Sprintf("unknown flag %s; %s", u.word, habit.Advice)
		}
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
