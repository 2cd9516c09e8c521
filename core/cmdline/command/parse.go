package command

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"strbox/core/engine/stream"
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
	if unknown, ok := err.(unknownFlag); ok {
		unknown.habits = applet.Habits
		err = unknown
	}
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
	first := line.steps[0]
	first.HasFiles = line.main.Has(files, inPlace) && len(line.texts) > 0
	first.HasStrings = len(line.texts) > 0 && !first.HasFiles
	line.main.ReadsLines = !options.Null && !options.Whole && !first.HasStrings
	// Within one scope, each step gets the result of the one before as it is.
	piped := !line.main.Has(inField, inMatch)
	for i, step := range line.steps {
		step.Options, step.ReadsLines = options, line.main.ReadsLines
		if i > 0 && piped {
			step.ReadsLines, step.followsStep = !options.Null, true
		}
	}
}

// build is the stream.Builder of the command line.
func (line *commandLine) build() ([]stream.Step, error) {
	steps, _, err := line.buildWithWarnings()
	return steps, err
}

// buildWithWarnings builds from copies of the calls, since several goroutines may do so at once.
func (line *commandLine) buildWithWarnings() (steps []stream.Step, warnings []string, err error) {
	for i, original := range line.steps {
		call := *original
		step, err := call.build()
		if call.outer != nil {
			step.Label = stepLabel(i, call.applet)
		}
		if err != nil && step.Label != "" {
			err = fmt.Errorf("%s: %w", step.Label, err)
		}
		if err != nil {
			return nil, nil, err
		}
		steps, warnings = append(steps, step), append(warnings, call.warnings...)
	}
	if chain := *line.main; chain.applet.Chains != nil {
		steps, err = chain.confine(steps)
		warnings = append(warnings, chain.warnings...)
	}
	return steps, warnings, err
}

// build returns the one step of a call that is no chain.
func (c *Call) build() (stream.Step, error) {
	step, err := c.applet.Build(c)
	if err != nil {
		return step, err
	}
	step.Edits = c.applet.Edits
	step.Watches, c.watches = c.watches, nil
	steps, err := c.confine([]stream.Step{step})
	if err != nil {
		return step, err
	}
	return steps[0], nil
}
