package applets

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/block"
	"strbox/core/text/chars"
	"strbox/core/text/insert"
	"strbox/core/text/search"
)

var _ = Catalog.Add("sinsert", func() *command.Applet {
	p := newInsertParams()
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "put in whole lines, or set a line or a block",
		Description: `Puts the lines of TEXT into each input: at the end, unless a flag says where.
TEXT is plain, and each of its lines gets the line end of the input. A last line
that lacks its line end gets one if lines follow it.

--begin and --end keep a block of your own. Each is plain text, and must be a
whole line, but for white space around it. TEXT takes the place of the lines
between them. If the input has neither, both are added around TEXT: at the end,
or with --top at the start. Anything else is an error, even in a file that -R
has found, and the file is left as it is.

With both --after and --before, TEXT takes the place of the lines between the
two markers, also with --if-missing. So a second run changes nothing. A marker
that is not found is an error, and a file is then left as it is. In a file that
-R has found, it is no error. TEXT must not match --before, or the next run
would take it for that.

--instead sets a line, such as a key in a file of settings. With --after or
--before, only their block is searched, and --before need not be found. If no
line matches, TEXT goes after the last line of the block that has text. Add
--if-missing if TEXT has a line that does not match REGEX itself: otherwise each
run adds it again. It too searches only that block.

Some lines must wait in memory, up to --max-record. With --if-missing, those are
all from the place of TEXT on, and with --begin and --top, all before --begin.
In a pipe, they are also those between --after and --before, or after --begin.`,
		Operands: []*command.Param{p.text},
		Flags:    []*command.Param{p.top, p.begin, p.end, p.after, p.before, p.instead, p.from, p.ifMissing, escapes},
		Examples: []command.Example{
			{Command: `printf 'PORT=80\nTZ=UTC\n' | sinsert --instead '^PORT=' PORT=81`, Output: "PORT=81\nTZ=UTC"},
			{Command: `printf '<p>\nold\n</p>\n' | sinsert --begin '<p>' --end '</p>' new`, Output: "<p>\nnew\n</p>"},
			{
				Command: `echo '*.o' >ignore; sinsert --in-place --if-missing '*.log' ignore; cat ignore`,
				Output:  "*.o\n*.log",
			},
			{Command: `printf '[db]\nport=1\n' | sinsert --after '^\[db]' host=a`, Output: "[db]\nhost=a\nport=1"},
			{Command: `echo '// MIT' >notice; echo 'x = 1' | sinsert --top --from notice`, Output: "// MIT\nx = 1"},
		},
		SeeAlso:   []string{"slines", "sreplace", "sappend"},
		Gives:     command.EditedLines,
		WorksOn:   command.Inputs,
		NameMeans: command.TheFile,
		Build: func(c *command.Call) (step.Step, error) {
			if c.Has(p.begin) {
				return p.sectionStep(c)
			}
			return p.inserterStep(c)
		},
	}
})

type insertParams struct{ text, top, begin, end, after, before, instead, from, ifMissing *command.Param }

func newInsertParams() *insertParams {
	p := &insertParams{
		text: &command.Param{Value: "TEXT"},
		top:  &command.Param{Long: "top", Usage: "at the start"},
		begin: &command.Param{
			Long: "begin", Value: "LINE",
			Usage: "between this line and that of --end; both are added if need be",
		},
		end:    &command.Param{Long: "end", Value: "LINE", Usage: "the line that ends the block of --begin"},
		after:  &command.Param{Long: "after", Value: "REGEX", Usage: "after the first line that matches"},
		before: &command.Param{Long: "before", Value: "REGEX", Usage: "before the first line that matches"},
		instead: &command.Param{
			Long: "instead", Value: "REGEX",
			Usage: "in place of each line that matches, or else at the end",
		},
		from: &command.Param{
			Long: "from", Value: "FILE",
			Usage:      "insert the lines of FILE; - is the standard input",
			ForOperand: true,
		},
		ifMissing: &command.Param{
			Long:  "if-missing",
			Usage: "do nothing if the input already has those lines in a row",
		},
	}
	p.top.Excludes = []*command.Param{p.after, p.before, p.instead}
	p.begin.Excludes = []*command.Param{p.after, p.before, p.instead, p.ifMissing}
	p.from.Excludes = []*command.Param{escapes}
	p.begin.Needs, p.end.Needs = p.end, p.begin
	return p
}

func (p *insertParams) lines(c *command.Call) ([][]byte, error) {
	return command.Once(c, p.text, func() ([][]byte, error) {
		switch {
		case len(c.All(p.from)) > 1:
			return nil, fmt.Errorf("%s takes one file; join several with cat", p.from)
		case c.Has(p.from):
			return c.ReadRecords(p.from, c.Text(p.from), false, math.MaxInt)
		}
		doubtLineEnd(c, p.text)
		return c.Options.Framing.Split(operandOf(c, p.text)), nil
	})
}

// doubtEmptyPipe is for a command before the pipe that has failed.
func (p *insertParams) doubtEmptyPipe(c *command.Call, lines [][]byte, hasReplaced func() bool) {
	if name := c.Text(p.from); len(lines) == 0 && command.NamesPipe(name) {
		doubt := "--from " + chars.QuoteName(name) + " has read an empty input, so the old lines are deleted; " +
			"write --from /dev/null if that is meant"
		c.DoubtIfChanged(func() string { return adviceIf(hasReplaced(), doubt) })
	}
}

func (p *insertParams) sectionStep(c *command.Call) (_ step.Step, err error) {
	bound := func(flag *command.Param) insert.Bound {
		return insert.Bound{Name: flag.String(), Line: c.Bytes(flag, false)}
	}
	section := &insert.Section{First: bound(p.begin), Last: bound(p.end), Top: c.Has(p.top)}
	section.DropsOnFailure, section.Limit = c.Options.InPlace, c.Limit()
	if section.Lines, err = p.lines(c); err != nil {
		return step.Step{}, err
	}
	p.doubtEmptyPipe(c, section.Lines, section.HasReplaced)
	built := insertStep(section, func(out step.Output, record []byte) error {
		own, usual := out.LineEnd()
		return section.Take(out, record, own, usual, out.Line)
	})
	built.Numbered = true
	return built, section.Prepare()
}

func (p *insertParams) inserterStep(c *command.Call) (step.Step, error) {
	if c.Options.InPlace && c.Has(p.instead) && c.Text(p.instead) == "" {
		return step.Step{}, errors.New("--instead is empty, so TEXT would take the place of every line")
	}
	inserter := &insert.Inserter{
		Top:            c.Has(p.top),
		IfMissing:      c.Has(p.ifMissing),
		DropsOnFailure: c.Options.InPlace,
		Limit:          c.Limit(),
	}
	var instead *search.Marker
	var errs [4]error
	inserter.After, errs[0] = c.Marker(p.after)
	inserter.Before, errs[1] = c.Marker(p.before)
	instead, errs[2] = c.Marker(p.instead)
	inserter.Lines, errs[3] = p.lines(c)
	if err := cmp.Or(errs[:]...); err != nil {
		return step.Step{}, err
	}
	inserter.Instead = instead.Regex()
	c.FollowMarkers(inserter.After, inserter.Before, instead)
	p.doubtEmptyPipe(c, inserter.Lines, inserter.HasReplaced)
	if inserter.IfMissing && instead == nil {
		const doubt = "TEXT takes the place of all lines between --after and --before, also with --if-missing; " +
			"to add it to those, write --instead with a regex for its line, or leave out --if-missing if that is meant"
		c.DoubtIfChanged(func() string { return adviceIf(inserter.HasDeletedText(), doubt) })
	}
	built := insertStep(inserter, func(out step.Output, record []byte) error {
		own, usual := out.LineEnd()
		return inserter.Take(out, record, own, usual)
	})
	return built, checkSecondRun(c, inserter)
}

// checkSecondRun looks for new lines that the same call would not find again, or would take for a marker.
func checkSecondRun(c *command.Call, inserter *insert.Inserter) error {
	if inserter.IfMissing || len(inserter.Lines) == 0 {
		return nil
	}
	if inserter.Instead != nil && !slices.ContainsFunc(inserter.Lines, inserter.Instead.Matches) {
		const doubt = "--instead matches no line, nor one of TEXT, so each run adds TEXT again; " +
			"add --if-missing, or widen the regex"
		c.DoubtIfChanged(func() string { return adviceIf(!inserter.HasReplaced(), doubt) })
	}
	hasBlock := inserter.After != nil && inserter.Before != nil
	if hasBlock && slices.ContainsFunc(inserter.Lines, inserter.Before.Regex().Matches) {
		const doubt = "a new line matches --before, so the next run would take it for the marker; " +
			"make the REGEX narrower"
		if c.Options.InPlace {
			return errors.New(doubt)
		}
		c.Doubt(doubt)
	}
	return nil
}

// A linePlacer is an insert.Inserter or an insert.Section.
type linePlacer interface {
	PickLines(lines step.Lines, picks *block.Picks)
	End(out insert.Writer, usual string) error
}

func insertStep(placer linePlacer, take step.EachFunc) step.Step {
	return step.Step{
		Remembers: step.OneInput,
		Choice:    step.Hint(placer.PickLines, step.Pass),
		Each:      take,
		End: func(out step.Output) error {
			_, usual := out.LineEnd()
			return placer.End(out, usual)
		},
	}
}
