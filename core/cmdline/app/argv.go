package app

import (
	"fmt"
	"os"
	"slices"
	"strings"

	"strbox/core/cmdline/command"
	"strbox/core/text/chars"
)

// isOperand reports whether an argument ends the flags, as -, -3 and plain words do.
func isOperand(argument string) bool {
	return len(argument) < 2 || argument[0] != '-' || '0' <= argument[1] && argument[1] <= '9'
}

// cutFlags takes the flags off the start of arguments, in all their usual forms,
// and returns them as --name or --name=value. It stops at an operand or at --, which it leaves.
func cutFlags(
	arguments []string, flags []*command.Param, applet *command.Applet,
) (canonical, rest []string, err error) {
	for err == nil && len(arguments) > 0 && !isOperand(arguments[0]) && arguments[0] != "--" {
		canonical, arguments, err = cutWord(canonical, arguments, flags, applet)
	}
	return canonical, arguments, err
}

// cutWord appends the flags of the first argument to canonical. The second may be a value.
func cutWord(
	canonical, arguments []string, flags []*command.Param, applet *command.Applet,
) (extended, rest []string, err error) {
	uses, known := splitWord(arguments[0], flags)
	isTyped := func(habit command.Habit) bool { return habit.Typed == arguments[0] }
	if !known || slices.ContainsFunc(applet.Habits, isTyped) {
		return nil, nil, unknownFlag{word: arguments[0], known: flags, applet: applet}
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
	return canonical, arguments, nil
}

// cutLateFlags parts the flags from the names of files. A word that names a file is that file.
// dashed says that a -- has ended the flags.
func cutLateFlags(words []string, applet *command.Applet, dashed bool) (canonical, names []string, err error) {
	names = make([]string, 0, len(words))
	for len(words) > 0 {
		switch word := words[0]; {
		case isOperand(word) || exists(word):
			names = append(names, word)
		case word == "--" && !dashed:
			dashed = true
		case dashed:
			return nil, nil, fmt.Errorf("%s is no file, and no flag can follow --; put flags before that",
				chars.QuoteName(word))
		default:
			canonical, words, err = cutWord(canonical, words, besideFiles(applet.AllFlags()), applet)
			if unknown, ok := err.(unknownFlag); ok {
				unknown.amongFiles = true
				err = unknown
			}
			if err != nil {
				return nil, nil, err
			}
			continue
		}
		words = words[1:]
	}
	return canonical, names, nil
}

// besideFiles returns the flags with the short forms that they have beside one that names files.
func besideFiles(flags []*command.Param) []*command.Param {
	changed := slices.Clone(flags)
	for i, flag := range flags {
		if flag.ShortWithFiles != 0 {
			withShort := *flag
			withShort.Short = flag.ShortWithFiles
			changed[i] = &withShort
		}
	}
	return changed
}

func exists(name string) bool {
	_, err := os.Lstat(name)
	return err == nil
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
		value := word[at+1:]
		if flag.Value != "" {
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
