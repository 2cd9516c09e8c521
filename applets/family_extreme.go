package applets

import (
	"errors"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/order"
)

// extremeApplet returns smin, whose record sorts first and whose sign is -1, or smax, with last and +1.
func extremeApplet(place string, sign int, examples []command.Example, seeAlso ...string) *command.Applet {
	return &command.Applet{
		Purpose: command.Search,
		Summary: "write the line that sorts " + place,
		Description: `Writes the record that sorts ` + place + `. Records are compared as text, in code point
order, unless --numeric or --natural is given. Of several equal records, the
first is written.

With --in-field, those fields are compared, and the whole record is written.
With --numeric, a blank is passed over, and other text is an error.`,
		Flags:    []*command.Param{ignoreCase, ignoreAccents, foldLang, numeric, natural},
		NoMatch:  "if there are no records",
		Examples: examples,
		SeeAlso:  seeAlso,
		Gives:    command.Findings,
		WorksOn:  command.Keys,
		Build:    func(c *command.Call) (step.Step, error) { return extremeStep(c, sign) },
	}
}

func extremeStep(c *command.Call, sign int) (step.Step, error) {
	key, err := c.Key()
	if err != nil {
		return step.Step{}, err
	}
	extreme := &order.Extreme{Order: orderOf(c), Sign: sign}
	found := c.CountMatches()
	var best []byte
	return step.Step{
		Remembers: step.AllInputs,
		Each: func(_ step.Output, record []byte) error {
			if key.IsWhole() && extreme.Loses(record) {
				return nil
			}
			fields, err := key.Of(record)
			if err != nil {
				return err
			}
			wins, err := extreme.Offer(fields)
			if wins {
				best = append(best[:0], record...)
				*found = 1
			}
			if errors.Is(err, order.ErrBlank) {
				return nil
			}
			return err
		},
		End: func(out step.Output) error {
			if *found == 0 {
				return nil
			}
			return out.Write(best)
		},
	}, nil
}
