package applets

import (
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/route"
	"strbox/core/engine/stream"
	"strbox/core/text/casing"
	"strbox/core/text/distinct"
)

var _ = Catalog.Add("suniq", func() *command.Applet {
	repeated := &command.Param{Long: "repeated", Short: 'd', Usage: "write only the records that come again"}
	count := &command.Param{Long: "count", Short: 'c', Usage: "put the count and a tab before each record"}
	return &command.Applet{
		Purpose: command.Search,
		Summary: "drop repeated lines, without sorting",
		Description: `Writes the first of each distinct record, in the order of the input. The input
need not be sorted. Each record is written as soon as it is read, but with -d or
-c all are written at the end. With --in-field, only those fields are compared.

It holds the distinct records, or their fields, up to --max-record.`,
		Flags: []*command.Param{ignoreCase, repeated, count},
		Examples: []command.Example{
			{Command: `suniq pear fig pear`, Output: "pear\nfig"},
			{Command: `suniq -ic Straße weg STRASSE | scolumn`, Output: "2  Straße\n1  weg"},
			{Command: `suniq --in-field 1 'ann 9' 'bob 7' 'ann 3'`, Output: "ann 9\nbob 7"},
		},
		SeeAlso:    []string{"scount", "smatch", "scasefold"},
		Measures:   true,
		Unscoped:   true,
		Keyed:      true,
		WritesRows: func(c *command.Call) bool { return !c.Has(count) },
		Build: func(c *command.Call) (stream.Step, error) {
			fieldsOf, isWhole, err := c.Key()
			if err != nil {
				return nil, err
			}
			c.TreatHeader(route.Pass)
			seen := distinct.New(c.Has(repeated, count))
			most := min(c.Limit(), distinct.MaxSize)
			keyer := &distinct.Keyer{Single: isWhole}
			if c.Has(ignoreCase) {
				keyer.Folder = &casing.Mapper{Mapping: casing.Fold, Raw: true}
			}
			step := stream.Ordered{Func: func(out *stream.Output, record []byte) error {
				fields, err := fieldsOf(record)
				if err != nil {
					return err
				}
				isNew := seen.Add(keyer.Key(fields), record)
				switch {
				case isNew && !most.Allows(seen.Size()):
					return stream.ErrLongInput
				case isNew && !seen.Counts:
					return out.Write(record)
				}
				return nil
			}}
			if seen.Counts {
				step.Summary = func(out *stream.Output) error { return writeCounted(out, seen, c.Has(repeated), c.Has(count)) }
			}
			return step, nil
		},
	}
})

func writeCounted(out *stream.Output, seen *distinct.Set, onlyRepeated, withCount bool) error {
	var line []byte
	for record, count := range seen.Counted() {
		if onlyRepeated && count == 1 {
			continue
		}
		if withCount {
			line = append(append(strconv.AppendUint(line[:0], count, 10), '\t'), record...)
			record = line
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	return nil
}
