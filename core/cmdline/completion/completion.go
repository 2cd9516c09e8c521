// Package completion writes shell completion scripts from the applet definitions.
// Each script reads the words before the cursor by the rules of package app, and then offers what can follow.
package completion

import (
	_ "embed" // for the templates
	"fmt"
	"slices"
	"strings"
	"text/template"

	"strbox/core/cmdline/command"
)

var (
	//go:embed bash.tmpl
	bashTemplate string
	//go:embed zsh.tmpl
	zshTemplate string
	//go:embed fish.tmpl
	fishTemplate string
)

// Script returns the completions for strbox and for all applets, for bash, zsh or fish.
func Script(shell string, applets []*command.Applet) (string, error) {
	source, known := map[string]string{"bash": bashTemplate, "zsh": zshTemplate, "fish": fishTemplate}[shell]
	if !known {
		return "", fmt.Errorf("there are no completions for %q; the shells are bash, zsh and fish", shell)
	}
	var names []string
	for _, applet := range applets {
		names = append(names, applet.Name)
	}
	script, err := template.New(shell).Funcs(template.FuncMap{
		"join":      func(words []string) string { return strings.Join(words, " ") },
		"spellings": spellings,
		"choices":   operandChoices,
		"refused":   refusedFlags,
		"standIns":  standIns,
		"fishText":  strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace,
		"zshText":   strings.NewReplacer(`\`, `\\`, `'`, `'\''`, `[`, `\[`, `]`, `\]`).Replace,
	}).Parse(source)
	if err != nil {
		return "", err
	}
	var text strings.Builder
	err = script.Execute(&text, map[string]any{
		"Applets":   applets,
		"Names":     names,
		"Topics":    command.TopicNames(),
		"RunFlags":  command.RunFlags(),
		"StepFlags": command.SharedStepFlags(),
		"FileFlags": fileFlags(),
	})
	return text.String(), err
}

func spellings(flag *command.Param) []string {
	if flag.Short == 0 {
		return []string{flag.String()}
	}
	return []string{"-" + string(flag.Short), flag.String()}
}

// operandChoices returns the fixed values of an applet's first operand.
func operandChoices(applet *command.Applet) []string {
	if len(applet.Operands) == 0 {
		return nil
	}
	return applet.Operands[0].Choices
}

// refusedFlags returns the shared flags that an applet does not accept. None of them has a short form.
func refusedFlags(applet *command.Applet) (flags []string) {
	for _, flag := range slices.Concat(command.RunFlags(), command.SharedStepFlags()) {
		if !applet.Accepts(flag) {
			flags = append(flags, flag.String())
		}
	}
	return flags
}

// fileFlags returns the spellings of the flags that make the STRINGs names of files.
func fileFlags() (flags []string) {
	for _, flag := range command.RunFlags() {
		if command.NamesFiles(flag.String()) {
			flags = append(flags, spellings(flag)...)
		}
	}
	return flags
}

// standIns returns the flags that stand in place of operands, as FLAG=N, where N operands are still required.
func standIns(applet *command.Applet) (flags []string) {
	arguments := make([]string, len(applet.Operands))
	for _, flag := range applet.AllFlags() {
		_, spare, err := command.NewCall(applet, alone(flag), arguments, nil, nil)
		if err != nil || len(spare) == 0 {
			continue
		}
		for _, spelling := range spellings(flag) {
			flags = append(flags, fmt.Sprintf("%s=%d", spelling, len(arguments)-len(spare)))
		}
	}
	return flags
}

// alone returns the settings of a call that has only this flag.
func alone(flag *command.Param) []command.Setting {
	return []command.Setting{{Param: flag, Values: []string{"1"}}}
}
