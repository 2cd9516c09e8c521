package applets

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/insert"
)

var _ = Catalog.Add("sinsert", func() *command.Applet {
	var (
		text      = &command.Param{Value: "TEXT"}
		after     = &command.Param{Long: "after", Value: "REGEX", Usage: "after the first line that matches"}
		before    = &command.Param{Long: "before", Value: "REGEX", Usage: "before the first line that matches"}
		instead   = &command.Param{Long: "instead", Value: "REGEX", Usage: "in place of each line that matches, or else at the end"}
		top       = &command.Param{Long: "top", Excludes: []*command.Param{after, before, instead}, Usage: "at the start"}
		from      = &command.Param{Long: "from", Value: "FILE", ForOperand: true, Excludes: []*command.Param{escapes}, Usage: "insert the lines of FILE; - is the standard input"}
		ifMissing = &command.Param{Long: "if-missing", Usage: "do nothing if the input already has those lines in a row"}
	)
	linesOf := func(c *command.Call) ([][]byte, error) {
		switch {
		case len(c.All(from)) > 1:
			return nil, fmt.Errorf("%s takes one file; join several with cat", from)
		case c.Has(from):
			return c.ReadRecords(from, c.Text(from), false, math.MaxInt)
		}
		doubtLineEnd(c, text)
		return c.Options.Framing.Split(operandOf(c, text)), nil
	}
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "put in whole lines, or set a line or a block",
		Description: `Puts the lines of TEXT into each input: at the end, unless a flag says where.
TEXT is plain, and each of its lines gets the line end of the input. A last line
that lacks its line end gets one if lines follow it.

With both --after and --before, TEXT takes the place of the lines between the
two markers, so a second run changes nothing. A marker that is not found is an
error, and a file is then left as it is. In a file that -R has found, it is no
error. TEXT must not match --before, or the next run would take it for that.

--instead sets a line, such as a key in a file of settings. With --after or
--before, only their block is searched, and --before need not be found. If no
line matches, TEXT goes after the last line of the block that has text. Add
--if-missing if TEXT has a line that does not match REGEX itself: otherwise each
run adds it again.

Some lines must wait in memory, up to --max-record: with --if-missing, all from
the place of TEXT on, and in a pipe, those between two markers.`,
		Operands: []*command.Param{text},
		Flags:    []*command.Param{top, after, before, instead, from, ifMissing, escapes},
		Examples: []command.Example{
			{Command: `printf 'PORT=80\nTZ=UTC\n' | sinsert --instead '^PORT=' PORT=81`, Output: "PORT=81\nTZ=UTC"},
			{Command: `printf '<p>\nold\n</p>\n' | sinsert --after '<p>' --before '</p>' new`, Output: "<p>\nnew\n</p>"},
			{Command: `echo '*.o' >ignore; sinsert --in-place --if-missing '*.log' ignore; cat ignore`, Output: "*.o\n*.log"},
			{Command: `echo '// MIT' >notice; echo 'x = 1' | sinsert --top --from notice`, Output: "// MIT\nx = 1"},
		},
		SeeAlso:    []string{"slines", "sreplace", "sappend"},
		Edits:      true,
		Unscoped:   true,
		Unconfined: true,
		ForFiles:   true,
		Build: func(c *command.Call) (step.Step, error) {
			inserter := &insert.Inserter{Top: c.Has(top), IfMissing: c.Has(ifMissing), DropsOnFailure: c.Options.InPlace, Limit: c.Limit()}
			var errs [4]error
			inserter.After, errs[0] = c.Marker(after)
			inserter.Before, errs[1] = c.Marker(before)
			inserter.Instead, errs[2] = c.Regex(instead)
			inserter.Lines, errs[3] = command.Once(c, func() ([][]byte, error) { return linesOf(c) })
			if err := cmp.Or(errs[:]...); err != nil {
				return step.Step{}, err
			}
			if c.Has(after) && c.Has(before) && !c.Has(ifMissing) && slices.ContainsFunc(inserter.Lines, inserter.Before.Matcher.Matches) {
				const doubt = "a new line matches --before, so the next run would take it for the marker; make the REGEX narrower"
				if c.Options.InPlace {
					return step.Step{}, errors.New(doubt)
				}
				c.Warn(doubt)
			}
			return insertStep(inserter), nil
		},
	}
})

func insertStep(inserter *insert.Inserter) step.Step {
	return step.Step{
		Ordered: true,
		Choice:  step.Hint(inserter.PickLines, step.Pass),
		Each: func(out step.Output, record []byte) error {
			own, usual := out.LineEnd()
			return inserter.Take(out, record, own, usual)
		},
		EndInput: func(out step.Output) error {
			_, usual := out.LineEnd()
			return inserter.End(out, usual)
		},
	}
}
