package command

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"strbox/core/stream"
)

// A commandLine is a parsed call of an applet.
type commandLine struct {
	// main has the common flags. Its applet is a chain, or else main is the one step.
	main  *Call
	steps []*Call
	// texts are the STRINGs. If textsOnly, stdin is not read even when there are none.
	texts     []string
	textsOnly bool
	// dashed says that a -- came before the texts.
	dashed bool
	// asking is a call with --help or --version, at which parsing has stopped.
	asking *Call
}

func parse(applet *Applet, arguments []string) (*commandLine, error) {
	line := new(commandLine)
	var err error
	if line.main, arguments, err = line.parseCall(applet, applet.AllFlags(), arguments); err != nil || line.asking != nil {
		return line, err
	}
	if applet.Chains == nil {
		line.steps = []*Call{line.main}
	} else if arguments, err = line.parseSteps(arguments); err != nil {
		return nil, err
	}
	if line.texts = arguments; len(arguments) > 0 && arguments[0] == "--" {
		line.texts, line.dashed = arguments[1:], true
	}
	line.textsOnly = len(arguments) > 0
	return line, nil
}

// parseCall reads flags and required operands. A -- after those is left in rest.
func (line *commandLine) parseCall(applet *Applet, flags []*Param, arguments []string) (call *Call, rest []string, err error) {
	settings, rest, err := cutFlags(arguments, flags)
	if err != nil {
		return nil, nil, err
	}
	call = &Call{applet: applet, outer: line.main}
	for _, s := range settings {
		if s.flag == help || s.flag == version {
			call.bindings, line.asking = []*binding{{param: s.flag}}, call
			return call, nil, nil
		}
	}
	if call.bindings, err = bindFlags(applet.Name, settings); err != nil {
		return nil, nil, err
	}
	operands := applet.Operands
	if slices.ContainsFunc(settings, func(s setting) bool { return s.flag.ForOperand }) {
		operands = operands[1:]
	}
	if (len(operands) > 0 || applet.Chains != nil) && len(rest) > 0 && rest[0] == "--" {
		rest, line.dashed = rest[1:], true
	}
	for _, operand := range operands {
		if len(rest) == 0 {
			return nil, nil, fmt.Errorf("%s is missing; usage: %s %s", operand, applet.Name, applet.Synopses()[0])
		}
		if err := operand.check(rest[0]); err != nil {
			return nil, nil, err
		}
		call.bindings, rest = append(call.bindings, &binding{operand, rest[:1]}), rest[1:]
	}
	return call, rest, nil
}

// parseSteps reads STEP then STEP ..., and returns what follows.
func (line *commandLine) parseSteps(arguments []string) ([]string, error) {
	for {
		if len(arguments) == 0 {
			return nil, errors.New("a STEP is missing; write, for example, schain trim then upper")
		}
		applet, err := line.main.applet.Chains.Find(arguments[0])
		if err != nil {
			return nil, err
		}
		if applet.Chains != nil {
			return nil, errors.New("a chain cannot be a step; write its steps in this one")
		}
		step, rest, err := line.parseCall(applet, append(applet.StepFlags(), help), arguments[1:])
		if err != nil {
			return nil, fmt.Errorf("%s: %w", stepLabel(len(line.steps), applet), err)
		}
		if line.steps = append(line.steps, step); len(rest) == 0 || rest[0] != "then" {
			return rest, nil
		}
		arguments = rest[1:]
	}
}

func stepLabel(index int, applet *Applet) string {
	return "step " + strconv.Itoa(index+1) + " (" + applet.Name + ")"
}

// configure gives every call the options of the run, and tells the first step where its records come from.
func (line *commandLine) configure(options *stream.Options) {
	line.main.Options = options
	for _, step := range line.steps {
		step.Options = options
	}
	first := line.steps[0]
	first.HasFiles = line.main.Has(files, inPlace) && len(line.texts) > 0
	first.HasStrings = len(line.texts) > 0 && !first.HasFiles
}

// build is the stream.Builder of the command line.
func (line *commandLine) build() ([]stream.Step, error) {
	var all []stream.Step
	for i, call := range line.steps {
		steps, err := call.build()
		if call.outer == nil {
			return steps, err
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", stepLabel(i, call.applet), err)
		}
		steps[0].Label = stepLabel(i, call.applet)
		all = append(all, steps[0])
	}
	return line.main.confine(all)
}

// build returns the one step of a call that is no chain.
func (c *Call) build() ([]stream.Step, error) {
	step, err := c.applet.Build(c)
	if err != nil {
		return nil, err
	}
	step.Edits = c.applet.Edits
	return c.confine([]stream.Step{step})
}
