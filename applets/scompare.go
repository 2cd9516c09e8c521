package applets

import (
	"errors"

	"strbox/core/cmdline/command"
	"strbox/core/engine/stream"
	"strbox/core/text/casing"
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
		flags = append(flags, relation.flag)
	}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "select lines by comparing them with a text",
		Description: `Writes the records that pass all the given comparisons. Each comparison can be
given more than once.

Records are compared as text, in code point order, whatever the locale. They
are never compared as numbers, so 10 is less than 9.`,
		Flags:   append(flags, ignoreCase, quiet, asBool),
		NoMatch: "if no record was selected",
		Examples: []command.Example{
			{Command: `scompare --ge 2024-03 --lt 2024-04 2024-02-29 2024-03-15`, Output: "2024-03-15"},
			{Command: `scompare --bool -i --eq STRASSE straße strada`, Output: "true\nfalse"},
		},
		SeeAlso:  []string{"smatch", "smin", "smax"},
		Measures: true,
		Build: func(c *command.Call) (stream.Step, error) {
			type test struct {
				text  []byte
				holds [3]bool
			}
			var tests []test
			for _, relation := range relations {
				for _, text := range c.All(relation.flag) {
					tests = append(tests, test{[]byte(text), relation.holds})
				}
			}
			if len(tests) == 0 {
				return nil, errors.New("no comparison is given; add --eq, --ne, --lt, --le, --gt or --ge TEXT")
			}
			compare := casing.Comparison(c.Has(ignoreCase))
			passes := func(record []byte) bool {
				for _, t := range tests {
					if !t.holds[compare(record, t.text)+1] {
						return false
					}
				}
				return true
			}
			return selection{passes: passes, write: (*stream.Output).Write, most: -1}.step(c), nil
		},
	}
})
