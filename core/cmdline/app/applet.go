package app

import (
	"errors"
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
)

// errAnswered ends a command line that has asked for the help or the version.
var errAnswered = errors.New("the command line has been answered")

// An action gets the flags of a command, and finds its other arguments in context.
type action func(flags []command.Setting, context *cli.Context) error

// appletCommand returns the command for an applet with some flags, and the canonical form of its arguments.
func (p *program) appletCommand(applet *command.Applet, flags []*command.Param, arguments []string, act action) (*cli.Command, []string, error) {
	given, rest, err := cutFlags(arguments, flags, applet.Habits)
	if err != nil {
		return nil, nil, err
	}
	called := &cli.Command{Name: applet.Name, Flags: newFlags(flags), HideHelp: true}
	called.Action = func(context *cli.Context) error {
		if context.Bool(command.VersionFlag.Long) {
			p.printed.WriteString(versionLine)
			return errAnswered
		}
		return act(settingsOf(context), context)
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
func (p *program) runApplet(applet *command.Applet, flags []command.Setting, context *cli.Context) error {
	arguments := context.Args().Slice()
	main, rest, err := command.NewCall(applet, flags, arguments, nil, nil)
	if err != nil {
		return err
	}
	line := &command.Line{Main: main, Steps: []*command.Call{main}}
	dashed := startsWithDashes(arguments)
	if applet.Chains != nil {
		steps := stepCutter{program: p, chain: main, context: context, rest: rest}
		if err := steps.cutAll(); err != nil {
			return err
		}
		line.Steps, rest = steps.calls, steps.rest
		dashed = dashed || steps.dashed
	}
	if startsWithDashes(rest) {
		line.Strings = rest[1:]
		dashed = true
	} else if len(rest) > 0 {
		line.Strings = rest
	}
	p.status = line.Run(p.console, func() string {
		if dashed {
			return ""
		}
		return doubtAboutStrings(line, p.console)
	})
	return nil
}

func startsWithDashes(arguments []string) bool { return len(arguments) > 0 && arguments[0] == "--" }

// A stepCutter reads STEP then STEP ... off the arguments of a chain.
type stepCutter struct {
	*program
	chain   *command.Call
	context *cli.Context

	calls []*command.Call
	rest  []string
	// dashed says that a step had a -- before its operands.
	dashed bool
}

func (s *stepCutter) cutAll() error {
	for {
		if len(s.rest) == 0 {
			return errors.New("a STEP is missing; write, for example, schain trim then upper")
		}
		applet, err := s.chain.Applet.Chains.Find(s.rest[0])
		if err != nil {
			return err
		}
		if applet.Chains != nil {
			return errors.New("a chain cannot be a step; write its steps in this one")
		}
		if err := s.cutOne(applet); err != nil {
			return fmt.Errorf("%s: %w", command.StepLabel(len(s.calls), applet), err)
		}
		if len(s.rest) == 0 || s.rest[0] != "then" {
			return nil
		}
		s.rest = s.rest[1:]
	}
}

// cutOne runs the step as a command of its own, whose action only notes the call.
func (s *stepCutter) cutOne(applet *command.Applet) error {
	var call, previous *command.Call
	if len(s.calls) > 0 {
		previous = s.calls[len(s.calls)-1]
	}
	note := func(flags []command.Setting, context *cli.Context) (err error) {
		arguments := context.Args().Slice()
		s.dashed = s.dashed || startsWithDashes(arguments)
		call, s.rest, err = command.NewCall(applet, flags, arguments, s.chain, previous)
		return err
	}
	step, words, err := s.appletCommand(applet, append(applet.StepFlags(), command.HelpFlag), s.rest[1:], note)
	if err != nil {
		return err
	}
	context := cli.NewContext(s.context.App, nil, s.context)
	context.Command = step
	if err := step.Run(context, words...); err != nil {
		return err
	}
	if call == nil {
		return errAnswered // package cli has printed the step's help
	}
	s.calls = append(s.calls, call)
	return nil
}
