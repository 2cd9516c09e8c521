package applets

import (
	"errors"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/csv"
	"strbox/core/text/search"
	"strbox/core/text/split"
	"strbox/core/text/units"
)

var _ = Catalog.Add("ssplit", func() *command.Applet {
	var (
		sep      = &command.Param{Value: "SEP", IfMissing: " (to split at white space, write -w)"}
		patterns = []*command.Param{regex, ignoreCase, ignoreAccents}
		white    = &command.Param{
			Long: "whitespace", Short: 'w',
			Usage:      "split at runs of white space",
			ForOperand: true, Excludes: patterns,
		}
		at = &command.Param{
			Long: "at", Value: "POS", Kind: command.Position,
			Usage:      "split in two, before position POS",
			ForOperand: true, Excludes: patterns,
		}
		lines = &command.Param{Long: "lines", ForOperand: true, Excludes: patterns, Usage: "split at LF and CRLF"}
		most  = &command.Param{
			Long: "max", Short: 'm', Value: "N", Kind: command.Count,
			Usage: "make at most N splits",
		}
		right   = &command.Param{Long: "right", Short: 'r', Usage: "start splitting from the right"}
		reverse = &command.Param{Long: "reverse", Usage: "put the last piece first"}
		fields  = &command.Param{
			Long: "fields", Short: 'f', Value: "LIST",
			Usage: "write these pieces, as in 3,1 or 2-4 or 3- or -1 or name,town",
		}
		others = &command.Param{Long: "complement", Needs: fields, Usage: "write all pieces but those of -f"}
		joiner = &command.Param{Long: "output-separator", Short: 'o', Value: "OUT", Usage: "join the pieces with OUT"}
		json   = &command.Param{
			Long:     "json",
			Usage:    "write the pieces as a JSON array, or as an object if there is a header",
			Excludes: []*command.Param{joiner},
		}
		unit = unitFlag(units.Chars)
	)
	const (
		countOfFields = `scount -E '[^,]*' counts the fields between commas, and scount -E '\S+' those between spaces`
		onlyDelimited = "to drop the lines without the separator, select the others first: smatch , | ssplit -f 2 ,"
	)
	separatorOf := func(c *command.Call) (split.Separator, error) {
		switch {
		case c.ReadsCells() && c.Has(white, at, lines, regex, ignoreCase, ignoreAccents, most, right):
			return split.Separator{}, errors.New("--csv finds the cells itself, " +
				"and cannot go with -w, --at, --lines, -E, -i, --ignore-accents, -m or -r")
		case c.Has(white), c.ReadsCells():
			return split.WhiteSpace(), nil
		case c.Has(lines):
			c.CheckSet(lines, []byte("\n"))
			return split.Lines(), nil
		case c.Has(at):
			return split.At(rulerOf(c, unit), c.Int(at)), nil
		}
		options := searchOptions(c)
		return split.Text(c.Bytes(sep, options.Syntax == search.Literal && !c.IsLiteral()), options, rulerOf(c, unit))
	}
	return &command.Applet{
		Purpose: command.Compose,
		Summary: "split into pieces, or pick fields",
		Description: `Splits each record at SEP, and writes each piece on its own line. An empty SEP
splits it into characters. With -w, leading and trailing white space is ignored.

With -f, -o or --json, the pieces of a record stay together on one line. They
are joined by SEP, or by a space if SEP is a regex or is not given.

For -f, the first piece is 1 and the last is -1. Pieces are numbered after -n
and --reverse have been applied. A piece that does not exist is empty. A name
in LIST stands for the piece that has it in the header.

With --csv there is no SEP, and the pieces are the cells. -f writes CSV again,
with quotes only where they are needed.`,
		Operands:     []*command.Param{sep},
		SkipsOperand: (*command.Call).ReadsCells,
		OtherForm:    "--csv",
		Flags: []*command.Param{
			white, at, lines, regex, ignoreCase, ignoreAccents, foldLang,
			noEmpty, most, right, reverse, fields, others, joiner, json, unit,
		},
		Examples: []command.Example{
			{Command: `ssplit : /bin:/usr/bin`, Output: "/bin\n/usr/bin"},
			{Command: `ssplit -f 3,1 , id,name,town`, Output: "town,id"},
			{Command: `printf 'id,town\n1,"Lyon, FR"\n' | ssplit --csv -f town`, Output: "town\n\"Lyon, FR\""},
			{Command: `ssplit --json -r -m 1 . site.tar.gz`, Output: `["site.tar","gz"]`},
		},
		SeeAlso: []string{"sjoin", "sformat", "ssub"},
		Habits: []command.Habit{
			{Typed: "-d", Advice: "the separator is an operand, after the flags: ssplit -f 2 ,"},
			{Typed: "--delimiter", Advice: "the separator is an operand, after the flags: ssplit -f 2 ,"},
			{Typed: "-F", Advice: "the separator is an operand, after the flags: ssplit -f 2 ,"},
			{Typed: "-c", Advice: "sleft, sright and ssub cut by characters; " + countOfFields},
			{Typed: "--count", Advice: countOfFields},
			{Typed: "-s", Advice: onlyDelimited},
			{Typed: "--only-delimited", Advice: onlyDelimited},
		},
		WritesRows: func(c *command.Call) bool { return c.Has(fields) && !c.Has(joiner, json) },
		Build: func(c *command.Call) (step.Step, error) {
			separator, err := separatorOf(c)
			if err != nil {
				return step.Step{}, err
			}
			options := split.Options{FromRight: c.Has(right), Reverse: c.Has(reverse), NoEmpty: c.Has(noEmpty)}
			if c.Has(most) {
				options.MaxPieces = c.Int(most) + 1
			}
			c.CheckSeparator(sep, separator, options)
			if len(c.Text(sep)) > 1 && separator.Matcher() != nil { // ^ and $ are separators too
				c.CheckPlainPattern(sep, separator.Matcher(), true)
			}
			list := split.AllFields()
			if c.Has(fields) {
				if list, err = split.ParseList(c.Text(fields)); err != nil {
					return step.Step{}, err
				}
			}
			if !c.ReadsCells() && (c.Has(white) || separator.Matcher() != nil) {
				c.CheckFields(list, separator, "the separator")
			}
			pieces, err := c.Fields(separator, options, list)
			if err != nil {
				return step.Step{}, err
			}
			if !c.Has(fields, joiner, json) {
				return eachPiece(pieces), nil
			}
			selection := &split.Selection{
				List:       pieces.List,
				Complement: c.Has(others),
				JSON:       c.Has(json),
				Limit:      c.Limit(),
			}
			switch {
			case c.Has(joiner):
				selection.Joiner = c.Separator(joiner)
			case c.Has(sep) && !c.Has(regex):
				selection.Joiner = c.Separator(sep)
			case !c.ReadsCells():
				selection.Joiner = []byte(" ")
			}
			return joinedPieces(c, pieces, selection), nil
		},
	}
})

func eachPiece(pieces *step.Fields) step.Step {
	return step.Step{
		Each:    func(out step.Output, record []byte) error { return pieces.Each(record, out.Write) },
		Rewrite: func(dst []byte, lines step.Lines) ([]byte, bool) { return pieces.AppendTerminated(dst, lines) },
	}
}

// joinedPieces gives one result for each record. Without a Joiner, it uses the separator of the CSV.
func joinedPieces(c *command.Call, pieces *step.Fields, selection *split.Selection) step.Step {
	if !selection.JSON {
		c.TreatHeader(step.Apply)
	}
	hasJoiner := selection.Joiner != nil
	pieces.OnChange = func() {
		selection.List = pieces.List
		if selection.JSON {
			selection.Keys = pieces.Header
		} else if pieces.Separator != 0 {
			if !hasJoiner {
				selection.Joiner = []byte{csv.Written(pieces.FirstSeparator)}
				takesFirst := !selection.Complement && slices.Equal(pieces.List, split.FirstField())
				selection.OnlyCell = takesFirst && pieces.Separator == csv.NoSeparator
			}
			selection.Quoter = csv.NewQuoter(selection.Joiner, c.Options.Framing.Terminator)
		}
	}
	return step.Step{
		Map:     func(dst, record []byte) ([]byte, error) { return pieces.AppendFields(dst, record, selection) },
		Rewrite: func(dst []byte, lines step.Lines) ([]byte, bool) { return pieces.AppendLines(dst, lines, selection) },
	}
}
