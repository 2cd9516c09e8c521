package main

import (
	"errors"
	"fmt"
	"strings"

	"strbox/applets"
	"strbox/core/cmdline/command"
	"strbox/core/cmdline/completion"
)

const boxName = "strbox"

// runBox is strbox under its own name.
func runBox(arguments []string, console command.Console) command.Status {
	if len(arguments) == 0 {
		return console.Print(boxName, overview())
	}
	word, rest := arguments[0], arguments[1:]
	if word != "help" && word != "completion" && !strings.HasPrefix(word, "-") {
		applet, err := applets.Catalog.Find(word)
		if err != nil {
			return console.Fail(boxName, err)
		}
		return applet.Run(rest, console)
	}
	if folder, ok := strings.CutPrefix(word, "--install="); ok {
		word, rest = "--install", append([]string{folder}, rest...)
	}
	if word == "--install" && len(rest) == 1 && rest[0] != "" {
		return installLinks(rest[0], console)
	}
	text, err := answer(word, rest)
	if err != nil {
		return console.Fail(boxName, err)
	}
	return console.Print(boxName, text)
}

// answer returns the text that a word of strbox itself asks for.
func answer(word string, operands []string) (string, error) {
	switch word {
	case "help", "--help", "-h":
		if len(operands) == 0 || operands[0] == boxName {
			return overview(), nil
		}
		applet, err := applets.Catalog.Find(operands[0])
		if err != nil {
			return "", err
		}
		return applet.Help(), nil
	case "--list":
		return strings.Join(applets.Catalog.Names(), "\n") + "\n", nil
	case "--version":
		return command.VersionLine(), nil
	case "completion":
		if len(operands) != 1 {
			return "", errors.New("completion needs one shell: bash, zsh or fish")
		}
		return completion.Script(operands[0], applets.Catalog.All())
	case "--install":
		return "", errors.New("--install needs one folder: strbox --install DIR")
	}
	advice := command.Suggest(word, []string{"--help", "--list", "--version", "--install"}, "the flags of an applet, and --, go after its name")
	return "", fmt.Errorf("unknown flag %s; %s", word, advice)
}

func overview() string {
	var text strings.Builder
	text.WriteString(`strbox - string applets for pipes, scripts and Makefiles

Usage:
  APPLET [FLAGS] OPERANDS [STRING...]         through a link
  strbox APPLET [FLAGS] OPERANDS [STRING...]  with or without the s of APPLET
  strbox help APPLET                          its flags and examples
  strbox completion bash|zsh|fish             a completion script
  strbox --install DIR                        make the links in DIR
  strbox --list | --version

An applet works on each STRING, or else on each line of the standard input.

Applets:
`)
	for _, applet := range applets.Catalog.All() {
		fmt.Fprintf(&text, "  %-10s %s\n", applet.Name, applet.Summary)
	}
	return text.String()
}
