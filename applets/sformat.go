package applets

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/resource/limit"
	"strbox/core/text/format"
	"strbox/core/text/search"
	"strbox/core/text/split"
	"strbox/core/text/units"
)

var _ = Catalog.Add("sformat", func() *command.Applet {
	var (
		source    = &command.Param{Value: "SPEC"}
		delimiter = &command.Param{
			Long: "delimiter", Short: 'd', Value: "SEP",
			Usage: "split each record into values at SEP",
		}
		white = &command.Param{
			Long: "whitespace", Short: 'w',
			Usage:    "split each record into values at white space",
			Excludes: []*command.Param{delimiter},
		}
		byRegex  = &command.Param{Long: "regex", Short: 'E', Needs: delimiter, Usage: "the SEP of -d is a regex"}
		hexBytes = &command.Param{Long: "hex-bytes", Usage: "%x and %X give two digits for each byte of the text"}
		unit     = unitFlag(units.Columns)
	)
	return &command.Applet{
		Purpose: command.Compose,
		Summary: "fill a printf-style format",
		Description: `Fills the format SPEC with values, much as printf does. These are the verbs:

  %s %v              the text
  %q                 the text as a JSON string
  %t                 true or false, from true, false, 1 or 0
  %d %i %b %o %x %X  an integer, of any size
  %u                 an integer that is not negative
  %c %U              an integer as its character, or as U+1234
  %e %E %f %F %g %G  a float
  %%                 a percent sign

The full form of a verb is %[flags][width][.precision][[n]]letter. The flags
are + - # 0, space and ', which groups thousands with commas. For text, width
and precision count terminal columns. An l, ll, h or z before the letter is
ignored.

Verbs take the values in order. %[2]s or %2$s takes the second value, and the
next verb then takes the third. %[town]s takes the field that the header of the
input calls town. %[2-4]s and %[2-]s take those fields as they stand in the
record, with their separators.

A * as the width or the precision takes a value too, before the verb does. A
negative width aligns to the left. To choose that value, write %[2]*[1]d or
%1$*2$d.

If there are more VALUEs than SPEC uses, SPEC is used again for the rest. With
no VALUE, it is filled once for each record of the input. The record is the
only value, unless -d, -w or --csv splits it into fields. Extra fields are
ignored. Without a scope, --field-sep SEP is the same as -d SEP.

A SPEC without a verb is written once, and no input is read. An unknown verb,
too few values, or a value of the wrong kind for its verb is an error.

It differs from printf in these ways:

  %q    writes JSON, which is NOT safe for eval; use sescape shell for that
  %g    without a precision, writes all digits that the float needs
  %x    writes -1 as -1, and not as ffffffffffffffff; so do %o and %b
  %05s  pads with zeros, and not with spaces

And each use of SPEC gives a line. No line end is added if SPEC ends in a
newline, or in NUL without --eol and -z. So '%s\0' suits xargs -0.`,
		Operands: []*command.Param{source},
		Flags:    []*command.Param{delimiter, byRegex, white, hexBytes, unit},
		Strings:  "VALUE",
		Examples: []command.Example{
			{Command: `sformat '%-6s %05.1f' 東京 9.25 Oslo 11`, Output: "東京   009.2\nOslo   011.0"},
			{Command: `printf 'bolt,3\nnut,12\n' | sformat -d , '%[2]d x %[1]s'`, Output: "3 x bolt\n12 x nut"},
			{Command: `sformat "%'*d" 11 1234567`, Output: "  1,234,567"},
			{
				Command: `echo 'f.c:3:bad token: x' | sformat -d : '%[3-]s (line %[2]d)'`,
				Output:  "bad token: x (line 3)",
			},
			{Command: `sformat -- -I%s src include`, Output: "-Isrc\n-Iinclude"},
		},
		SeeAlso:      []string{"spad", "sconvert", "ssize"},
		NameMeans:    command.TheName,
		SplitsFields: true,
		WritesRows:   never,
		Build: func(c *command.Call) (step.Step, error) {
			options := format.Options{
				Literal:  c.IsLiteral(),
				HexBytes: c.Has(hexBytes),
				Ruler:    rulerOf(c, unit),
				Limit:    c.Limit(),
			}
			spec, err := format.Parse(c.Text(source), options)
			if err != nil {
				return step.Step{}, err
			}
			c.Separator(source) // for what it notes
			if spec.EndsInNewline() {
				c.OwnNewline()
			} else if spec.EndsInNUL() {
				c.OwnNUL()
			}
			// Beside --header, it splits only where one value would not do.
			separator := c.BareFieldSep(len(spec.Names()) > 0 || spec.Values() > 1 && !c.HasStrings)
			switch {
			case c.BareFieldSep(false) != nil && (c.Has(delimiter, white) || c.IsScoped()):
				return step.Step{}, errors.New("--field-sep needs --in-field here; " +
					"to split a record into values, give just one of it, -d and -w")
			case c.Has(delimiter):
				separator = delimiter
			}
			switch {
			case spec.Values() == 0 && (c.HasStrings || c.HasFiles):
				return step.Step{}, errors.New("SPEC has no verb, so it takes no VALUE; add one such as %s")
			case spec.Values() == 0:
				return step.Step{
					NoInput: true,
					Flush:   func(out step.Output) error { return out.WriteMapped(spec.AppendOne, nil) },
				}, nil
			case c.Has(white, byRegex) && c.ReadsCells():
				return step.Step{}, errors.New("--csv finds the cells itself, " +
					"and cannot go with --whitespace or --regex")
			case c.Has(delimiter) && c.ReadsCells():
				if err := c.UseCSVSeparator(delimiter); err != nil {
					return step.Step{}, err
				}
				return formatFields(c, spec, split.WhiteSpace())
			case c.Has(white), c.ReadsCells():
				return formatFields(c, spec, split.WhiteSpace())
			case separator != nil:
				return formatPieces(c, spec, separator, c.Has(byRegex))
			case len(spec.Names()) > 0:
				return step.Step{}, fmt.Errorf("the name %q needs fields; add --csv, -d SEP or -w", spec.Names()[0])
			case c.HasStrings && spec.FirstRange() != "":
				return step.Step{}, fmt.Errorf("%s takes a range of fields, and VALUEs are none; "+
					"add --csv, -d SEP or -w", spec.FirstRange())
			case c.HasStrings && spec.Values() > 1:
				return formatRounds(spec), nil
			}
			return step.Step{Map: spec.AppendOne}, nil
		},
	}
})

// formatPieces fills spec with the pieces between the separators that a flag gives.
func formatPieces(c *command.Call, spec *format.Spec, flag *command.Param, isRegex bool) (step.Step, error) {
	options := search.Options{Raw: c.Options.Raw}
	if isRegex {
		options.Syntax = search.Regex
	}
	separator, err := split.Text(c.Bytes(flag, !isRegex && !c.IsLiteral()), options, units.Ruler{Unit: units.Chars})
	if err != nil {
		return step.Step{}, err
	}
	c.CheckSeparator(flag, separator, split.Options{})
	return formatFields(c, spec, separator)
}

// formatFields fills spec with the cells of CSV, or else with the pieces between separators.
func formatFields(c *command.Call, spec *format.Spec, separator split.Separator) (step.Step, error) {
	fields, err := c.Fields(separator, split.Options{}, split.Named(spec.Names()))
	if err = cmp.Or(err, limit.CheckFields(spec.Values())); err != nil {
		return step.Step{}, err
	}
	fields.OnChange = func() { spec.Bind(fields.IndexOf) }
	var values [][]byte
	fill := func(dst, record []byte) ([]byte, error) {
		values = fields.AppendFirst(values[:0], record, spec.Values())
		return spec.Append(dst, values)
	}
	if spec.FirstRange() == "" {
		return step.Step{Map: fill}, nil
	}
	var current []byte
	spec.Stretch = func(first, last int) []byte { return fields.Stretch(current, first, last) }
	return step.Step{Map: func(dst, record []byte) ([]byte, error) {
		current = record
		return fill(dst, record)
	}}, nil
}

// formatRounds fills spec as often as the VALUEs call for.
func formatRounds(spec *format.Spec) step.Step {
	var values [][]byte
	gather := func(_ step.Output, value []byte) error {
		values = append(values, slices.Clone(value))
		return nil
	}
	return step.Step{Remembers: step.AllInputs, Each: gather, End: func(out step.Output) error {
		for round := range slices.Chunk(values, spec.Values()) {
			if len(round) < spec.Values() && len(values) > spec.Values() {
				return fmt.Errorf("too few values: SPEC takes %d at a time, "+
					"and %d VALUEs leave only %d for the last round", spec.Values(), len(values), len(round))
			}
			fill := func(dst, _ []byte) ([]byte, error) { return spec.Append(dst, round) }
			if err := out.WriteMapped(fill, nil); err != nil {
				return err
			}
		}
		return nil
	}}
}
