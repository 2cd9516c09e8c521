package applets

import (
	"fmt"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/layout"
	"strbox/core/text/split"
	"strbox/core/text/units"
)

var _ = Catalog.Add("scolumn", func() *command.Applet {
	var (
		right = &command.Param{
			Long: "right", Short: 'r', Value: "LIST",
			Usage: "align these columns to the right, as in 2,4- or price",
		}
		gap = &command.Param{
			Long: "output-separator", Short: 'o', Value: "OUT",
			Usage: "put OUT between the columns, not two spaces",
		}
		markdown = &command.Param{
			Long:     "markdown",
			Usage:    "write a Markdown table, with the first row as its head",
			Excludes: []*command.Param{gap},
		}
	)
	return &command.Applet{
		Purpose: command.LayOut,
		Summary: "line up the columns of a table",
		Description: `Lines up the fields of all records by their width on a terminal, so wide
characters and colour do no harm. Fields are separated by white space, by
--field-sep, or as in CSV with --csv. A line end in a cell is shown as a space.
A tab in a cell takes no room, unless --tabs is given.

It holds the whole input, up to --max-record, before it writes.`,
		Flags: []*command.Param{right, gap, markdown, tabs},
		Examples: []command.Example{
			{Command: `printf 'town n\n東京 14\nRio 7\n' | scolumn -r 2`, Output: "town   n\n東京  14\nRio    7"},
			{
				Command: `printf 'id,town\n1,"Lyon, FR"\n' | scolumn --csv --markdown`,
				Output:  "| id  | town     |\n| --- | -------- |\n| 1   | Lyon, FR |",
			},
		},
		SeeAlso:      []string{"spad", "ssplit", "sformat"},
		WorksOn:      command.Records,
		SplitsFields: true,
		NameMeans:    command.TheFile,
		WritesRows:   never,
		Build: func(c *command.Call) (_ step.Step, err error) {
			var list split.List
			if c.Has(right) {
				if list, err = split.ParseList(c.Text(right)); err != nil {
					return step.Step{}, fmt.Errorf("%s: %w", right, err)
				}
			}
			separator, err := c.FieldSeparator()
			if err != nil {
				return step.Step{}, err
			}
			c.CheckFieldSeparator(separator)
			fields, err := c.Fields(separator, split.Options{}, list)
			if err != nil {
				return step.Step{}, err
			}
			ruler, err := withTabs(c, units.Ruler{Unit: units.Columns, Raw: c.Options.Raw})
			if err != nil {
				return step.Step{}, err
			}
			c.TreatHeader(step.Apply)
			var listed split.Listed
			columns := &layout.Columns{
				Ruler: ruler, Gap: []byte("  "), Markdown: c.Has(markdown), Limit: c.Limit(),
				IsRight: func(index, count int) bool { return listed.Has(fields.List, index, count) },
			}
			if c.Has(gap) {
				columns.Gap = c.Separator(gap)
			}
			return alignStep(fields, columns), nil
		},
	}
})

func alignStep(fields *step.Fields, columns *layout.Columns) step.Step {
	measure := func(record []byte) error { return columns.MeasureRow(record, fields.Splitter) }
	row := func(dst, record []byte) ([]byte, error) { return columns.AppendRow(dst, record, fields.Splitter) }
	ruled := !columns.Markdown
	write := func(out step.Output, record []byte) error {
		if columns.Markdown && len(record) == 0 { // an empty line would end the table
			return nil
		}
		if err := out.WriteMapped(row, record); err != nil || ruled {
			return err
		}
		ruled = true
		return out.Write(columns.AppendRule(nil))
	}
	return step.Step{Remembers: step.AllInputs, Measure: measure, Each: write}
}
