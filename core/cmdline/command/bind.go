package command

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v2"

	"strbox/core/text/units"
)

// A binding is the values that a command line gives to one Param.
type binding struct {
	param  *Param
	values []string
}

// Set adds a value. With String it makes a binding a flag value of package cli.
func (b *binding) Set(value string) error {
	b.values = append(b.values, value)
	return nil
}

func (b *binding) String() string { return strings.Join(b.values, " ") }

// bindFlags has package cli parse the settings. It gets them as --name=value,
// the one form that it reads as the contract does, and is told only of the flags
// in use, since every flag that it knows costs time at start-up.
func bindFlags(name string, settings []setting) ([]*binding, error) {
	if len(settings) == 0 {
		return nil, nil
	}
	var bindings []*binding
	app := &cli.App{
		Name: name, HideHelp: true, Compiled: time.Unix(0, 0), Writer: io.Discard,
		Action: func(*cli.Context) error { return checkFlags(bindings) },
	}
	canonical := []string{name}
	for _, s := range settings {
		canonical = append(canonical, "--"+s.flag.Long+"="+s.value)
		if bindingOf(bindings, s.flag) == nil {
			b := &binding{param: s.flag}
			bindings, app.Flags = append(bindings, b), append(app.Flags, &cli.GenericFlag{Name: s.flag.Long, Value: b})
		}
	}
	err := app.Run(canonical)
	return bindings, err
}

func bindingOf(bindings []*binding, param *Param) *binding {
	for _, b := range bindings {
		if b.param == param {
			return b
		}
	}
	return nil
}

func checkFlags(bindings []*binding) error {
	for _, b := range bindings {
		flag := b.param
		if flag.Needs != nil && bindingOf(bindings, flag.Needs) == nil {
			return fmt.Errorf("%s needs %s", flag, flag.Needs)
		}
		for _, other := range bindings {
			if slices.Contains(flag.Excludes, other.param) || flag.ForOperand && other.param.ForOperand && other != b {
				return fmt.Errorf("%s and %s cannot go together; leave one out", flag, other.param)
			}
		}
		for _, value := range b.values {
			if err := flag.check(value); err != nil {
				return err
			}
		}
	}
	return nil
}

// check reports whether a value is of the Param's Kind.
func (p *Param) check(value string) error {
	switch p.Kind {
	case Text:
		return nil
	case Choice:
		if !slices.Contains(p.Choices, value) {
			return fmt.Errorf("%s cannot be %q; %s", p, value, Suggest(value, p.Choices, "it is one of "+strings.Join(p.Choices, ", ")))
		}
		return nil
	}
	number, err := units.ParsePosition(value)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", p, err)
	case p.Kind == Count && number < 0:
		return fmt.Errorf("%s must be 0 or more, not %s", p, value)
	case p.Kind == Positive && number < 1:
		return fmt.Errorf("%s must be 1 or more, not %s", p, value)
	}
	return nil
}
