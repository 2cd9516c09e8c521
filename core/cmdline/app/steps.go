package app

import (
	"errors"
	"fmt"

	"github.com/urfave/cli/v2"

	"strbox/core/cmdline/command"
)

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
	note := func(_ *command.Applet, context *cli.Context) (err error) {
		arguments := context.Args().Slice()
		s.dashed = s.dashed || startsWithDashes(arguments)
		call, s.rest, err = command.NewCall(applet, settingsOf(context), arguments, s.chain, previous)
		return err
	}
	flags := append(applet.StepFlags(), command.HelpFlag)
	if err := s.runNested(s.context, applet, flags, s.rest[1:], note); err != nil {
		return err
	}
	if call == nil {
		return errAnswered // package cli has printed the step's help
	}
	s.calls = append(s.calls, call)
	return nil
}
