package applets

import (
	"errors"
	"fmt"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/order"
)

var _ = Catalog.Add("scompare", func() *command.Applet {
	// holds tells, for a record that is less, equal or greater, whether it passes.
	relations := []struct {
		flag  *command.Param
		holds [3]bool
	}{
		{&command.Param{Long: "eq", Value: "TEXT", Usage: "equal to TEXT"}, [3]bool{false, true, false}},
		{&command.Param{Long: "ne", Value: "TEXT", Usage: "not equal to TEXT"}, [3]bool{true, false, true}},
		{&command.Param{Long: "lt", Value: "TEXT", Usage: "less than TEXT"}, [3]bool{true, false, false}},
		{&command.Param{Long: "le", Value: "TEXT", Usage: "less than or equal to TEXT"}, [3]bool{true, true, false}},
		{&command.Param{Long: "gt", Value: "TEXT", Usage: "greater than TEXT"}, [3]bool{false, false, true}},
		{&command.Param{Long: "ge", Value: "TEXT", Usage: "greater than or equal to TEXT"}, [3]bool{false, true, true}},
	}
	var flags []*command.Param
	for _, relation := range relations {
		relation.flag.Repeats = true
		flags = append(flags, relation.flag)
	}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "select lines by comparing them with a text",
		Description: `Writes the records that pass all the given comparisons. Each comparison can be
given more than once.

Records are compared as text, in code point order, whatever the locale. So 10 is
less than 9, unless --numeric or --natural is given. With --numeric, a blank is
never selected, and other text that is no number is an error.

With --in-field, a record is selected if one of those fields passes.`,
		Flags:   append(flags, ignoreCase, ignoreAccents, foldLang, numeric, natural, quiet, asBool),
		NoMatch: "if no record was selected",
		Examples: []command.Example{
			{Command: `scompare --ge 2024-03 --lt 2024-04 2024-02-29 2024-03-15`, Output: "2024-03-15"},
			{Command: `scompare --numeric --gt 9 --in-field 2 'ann 9' 'bob 10'`, Output: "bob 10"},
			{Command: `scompare --bool -i --eq STRASSE straße strada`, Output: "true\nfalse"},
		},
		SeeAlso: []string{"smatch", "smin", "smax"},
		Gives:   command.Findings,
		WorksOn: command.PartsOrKeys,
		Build: func(c *command.Call) (step.Step, error) {
			type bound struct {
				key   []byte
				holds [3]bool
			}
			var bounds []bound
			sorting := orderOf(c)
			for _, relation := range relations {
				for _, text := range c.All(relation.flag) {
					key, err := sorting.Key([]byte(text))
					if err != nil {
						return step.Step{}, fmt.Errorf("%s: %w", relation.flag, err)
					}
					bounds = append(bounds, bound{slices.Clone(key), relation.holds})
				}
			}
			if len(bounds) == 0 {
				return step.Step{}, errors.New("no comparison is given; add --eq, --ne, --lt, --le, --gt or --ge TEXT")
			}
			test := func(text []byte) (bool, error) {
				key, err := sorting.Key(text)
				if err == order.ErrBlank {
					return false, nil
				}
				for _, b := range bounds {
					if err != nil || !b.holds[sorting.Compare(key, b.key)+1] {
						return false, err
					}
				}
				return true, nil
			}
			return (&selection{chooser: step.Chooser{Test: test}, most: -1}).step(c)
		},
	}
})
