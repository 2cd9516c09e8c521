package app

import (
	"cmp"
	"errors"
	"slices"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
)

// errAnswered ends a command line that has asked for the help or the version.
var errAnswered = errors.New("the command line has been answered")

// An action finds the flags and the other arguments of an applet in context.
type action func(applet *command.Applet, context *cli.Context) error

// appletCommand returns the command for an applet with some flags, and the canonical form of its arguments.
func (p *program) appletCommand(
	applet *command.Applet, flags []*command.Param, arguments []string, act action,
) (*cli.Command, []string, error) {
	given, rest, err := cutFlags(arguments, flags, applet)
	if err != nil {
		return nil, nil, err
	}
	namesFiles := p.namesFiles || slices.ContainsFunc(given, command.NamesFiles)
	if namesFiles && slices.Contains(given, command.HelpFlag.String()) {
		given, _, _ = cutFlags(arguments, besideFiles(flags), applet) // only the meaning of a letter can differ
	}
	called := &cli.Command{Name: applet.Name, Flags: newFlags(flags), HideHelp: true}
	called.Action = func(context *cli.Context) error {
		if context.Bool(command.VersionFlag.Long) {
			p.printVersion()
			return errAnswered
		}
		return act(applet, context)
	}
	for _, word := range given {
		if word == command.HelpFlag.String() {
			describe(called, applet)
		}
		if word == command.HelpFlag.String() || word == command.VersionFlag.String() {
			return called, []string{applet.Name, word}, nil
		}
	}
	// After this --, package cli leaves all else alone, another -- too.
	return called, slices.Concat([]string{applet.Name}, given, []string{"--"}, rest), nil
}

// runApplet cuts the operands, the steps of a chain and the STRINGs, and runs them.
func (p *program) runApplet(applet *command.Applet, context *cli.Context) error {
	arguments := context.Args().Slice()
	main, rest, err := command.NewCall(applet, settingsOf(context), arguments, nil, nil)
	if err != nil {
		return err
	}
	p.namesFiles = main.NamesFiles()
	line := &command.Line{Main: main, Steps: []*command.Call{main}, Typed: p.typedCall}
	dashed := startsWithDashes(arguments)
	if applet.Chains != nil {
		steps := stepCutter{program: p, chain: main, context: context, rest: rest}
		if err := steps.cutAll(); err != nil {
			return cmp.Or(main.Check(), err)
		}
		line.Steps, rest = steps.calls, steps.rest
		dashed = dashed || steps.dashed
	}
	operands := arguments[:len(arguments)-len(rest)]
	if startsWithDashes(rest) {
		line.Strings = rest[1:]
		dashed = true
	} else if len(rest) > 0 {
		line.Strings = rest
	}
	if line.NamesFiles() && line.Strings != nil {
		var late []string
		hasDashes := slices.Contains(line.Strings, "--")
		if late, line.Strings, err = cutLateFlags(line.Strings, applet, dashed); err != nil {
			return err
		}
		if len(late) > 0 { // they may change what the operands are
			leading := p.arguments[:len(p.arguments)-len(arguments)]
			reordered := slices.Concat(leading, late, operands, line.Strings)
			return p.runNested(context, applet, applet.AllFlags(), reordered, p.runApplet)
		}
		dashed = dashed || hasDashes
	}
	if err := line.Check(); err != nil {
		return err
	}
	p.status = line.Run(p.console, func() (doubts []string, err error) {
		if line.Edits() {
			doubts, err = reviewOperands(line, p.arguments)
		}
		if !dashed {
			doubts = append(doubts, doubtAboutStrings(line, p.console))
		}
		return doubts, err
	})
	return nil
}

// runNested runs arguments as a command of their own, within that of outer.
func (p *program) runNested(
	outer *cli.Context, applet *command.Applet, flags []*command.Param, arguments []string, act action,
) error {
	nested, words, err := p.appletCommand(applet, flags, arguments, act)
	if err != nil {
		return err
	}
	context := cli.NewContext(outer.App, nil, outer)
	context.Command = nested
	return nested.Run(context, words...)
}

func startsWithDashes(arguments []string) bool { return len(arguments) > 0 && arguments[0] == "--" }
