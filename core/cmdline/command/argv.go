package command

import (
	"fmt"
	"slices"
	"strings"
)

// A setting is one use of a flag.
type setting struct {
	flag  *Param
	value string
}

// isOperand reports whether an argument ends the flags, as -, -3 and plain words do.
func isOperand(argument string) bool {
	return len(argument) < 2 || argument[0] != '-' || '0' <= argument[1] && argument[1] <= '9'
}

// cutFlags takes the flags off the start of arguments, in all their usual
// forms. It stops at an operand or at --, which it leaves.
func cutFlags(arguments []string, flags []*Param) (settings []setting, rest []string, err error) {
	for len(arguments) > 0 && !isOperand(arguments[0]) && arguments[0] != "--" {
		word := arguments[0]
		arguments = arguments[1:]
		for letters := word[1:]; letters != ""; {
			var flag *Param
			var value string
			var attached bool
			if strings.HasPrefix(word, "--") {
				var name string
				name, value, attached = strings.Cut(word[2:], "=")
				flag, letters = longFlag(flags, name), ""
			} else if flag, letters = shortFlag(flags, letters[0]), letters[1:]; flag != nil && flag.Value != "" {
				value, attached, letters = letters, letters != "", ""
			}
			switch {
			case flag == nil:
				return nil, nil, unknownFlag{word: word, known: flags}
			case flag.Value == "" && attached:
				return nil, nil, fmt.Errorf("%s takes no value", flag)
			case flag.Value != "" && !attached && len(arguments) == 0:
				return nil, nil, fmt.Errorf("%s needs a value: %s", flag, flag.Forms())
			case flag.Value != "" && !attached:
				value, arguments = arguments[0], arguments[1:]
			}
			settings = append(settings, setting{flag, value})
		}
	}
	return settings, arguments, nil
}

func longFlag(flags []*Param, name string) *Param {
	return flagWhere(flags, func(flag *Param) bool { return flag.Long == name })
}

func shortFlag(flags []*Param, letter byte) *Param {
	return flagWhere(flags, func(flag *Param) bool { return flag.Short == letter && letter != 0 })
}

func flagWhere(flags []*Param, fits func(*Param) bool) *Param {
	if i := slices.IndexFunc(flags, fits); i >= 0 {
		return flags[i]
	}
	return nil
}

// An unknownFlag looks for a near name only when it is shown, since every STRING is tried as a flag.
type unknownFlag struct {
	word   string
	known  []*Param
	habits []Habit
}

func (u unknownFlag) Error() string {
	const wayOut = "put -- before an operand that starts with -"
	name, _, _ := strings.Cut(strings.TrimLeft(u.word, "-"), "=")
	for _, habit := range u.habits {
		if strings.HasPrefix(u.word, habit.Typed) {
			return fmt.Sprintf("unknown flag %s; %s", u.word, habit.Advice)
		}
	}
	common := longFlag(CommonFlags, name)
	if len(u.word) == len("-x") {
		common = shortFlag(CommonFlags, u.word[1])
	}
	if common != nil && !slices.Contains(u.known, common) {
		return fmt.Sprintf("%s is a flag of the whole chain, and goes before the first step; or %s", u.word, wayOut)
	}
	var names []string
	for _, flag := range u.known {
		if len(u.word) == len("-x") && flag.Short != 0 && flag.Short|0x20 == u.word[1]|0x20 {
			return fmt.Sprintf("unknown flag %s; did you mean -%c? Otherwise %s", u.word, flag.Short, wayOut)
		}
		names = append(names, flag.String())
	}
	if near := nearest(name, names); near != "" {
		return fmt.Sprintf("unknown flag %s; did you mean %s? Otherwise %s", u.word, near, wayOut)
	}
	return fmt.Sprintf("unknown flag %s; --help lists the flags, or %s", u.word, wayOut)
}

// misplacedFlag returns the first of texts that spells one of the flags, or "".
// A -- among them ends the search.
func misplacedFlag(texts []string, flags []*Param, shortToo func() bool) string {
	for _, text := range texts {
		if text == "--" {
			break
		}
		if isOperand(text) {
			continue
		}
		if _, _, err := cutFlags([]string{text, "value"}, flags); err == nil && (text[1] == '-' || shortToo()) {
			return text
		}
	}
	return ""
}
