package app

import (
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"strbox/core/engine/stdio"
	"strbox/core/engine/undo"
	"strbox/core/text/chars"
	"strbox/core/text/escape"
)

func (p *program) runUndo(context *cli.Context) error {
	const usage = "usage: strbox undo [--diff] [FOLDER]"
	u := &undo.Undo{Console: p.console}
	var folders []string
	isDashed := false
	for _, word := range context.Args().Slice() {
		switch {
		case isDashed || isOperand(word):
			folders = append(folders, word)
		case word == "--":
			isDashed = true
		case word == "--diff":
			u.Diff, u.Colour = true, stdio.WantsColour(p.console.Out)
		case word == "--help", word == "-h":
			return p.showTopic(context, "undo")
		default:
			return fmt.Errorf("unknown flag %s; %s", chars.QuoteName(word), usage)
		}
	}
	switch {
	case len(folders) == 0:
		p.status = u.Run("")
	case len(folders) > 1 || folders[0] == "":
		return errors.New("undo takes the name of one folder, or none; " + usage)
	default:
		p.status = u.Run(folders[0])
	}
	return nil
}

// typedCall returns the command line of the applet as a shell would take it.
func (p *program) typedCall() string {
	var call strings.Builder
	call.WriteString(p.console.Program)
	for _, word := range p.arguments {
		call.WriteString(" " + escape.ShellWord(word))
	}
	return call.String()
}
