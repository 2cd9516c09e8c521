package applets

import (
	"errors"
	"strconv"

	"strbox/core/cmdline/command"
	"strbox/core/engine/step"
	"strbox/core/text/alike"
	"strbox/core/text/distinct"
)

var _ = Catalog.Add("suniq", func() *command.Applet {
	repeated := &command.Param{
		Long: "repeated", Short: 'd',
		Usage:   "write only the records that come again",
		Selects: true,
	}
	count := &command.Param{
		Long: "count", Short: 'c',
		Usage:   "put the count and a tab before each record",
		Selects: true,
	}
	const onlyUnique = "for the lines that stand only once, use sort | uniq -u"
	return &command.Applet{
		Purpose: command.Search,
		Summary: "drop repeated lines, without sorting",
		Description: `Writes the first of each distinct record, in the order of the input. The input
need not be sorted. Each record is written as soon as it is read, but with -d or
-c all are written at the end. With --in-field, only those fields are compared.

With --in-place, each file loses its own repeated lines. It is then an error if
no line has the field to compare.

It holds the distinct records, or their fields, up to --max-record.`,
		Flags: []*command.Param{ignoreCase, ignoreAccents, foldLang, repeated, count},
		Examples: []command.Example{
			{Command: `suniq pear fig pear`, Output: "pear\nfig"},
			{Command: `suniq -ic Straße weg STRASSE | scolumn`, Output: "2  Straße\n1  weg"},
			{Command: `suniq --in-field 1 'ann 9' 'bob 7' 'ann 3'`, Output: "ann 9\nbob 7"},
		},
		SeeAlso: []string{"scount", "smatch", "scasefold"},
		Habits: []command.Habit{
			{
				Typed:  "--adjacent",
				Advice: "suniq drops a repeated line wherever it stands; uniq drops only those that are adjacent",
			},
			{Typed: "-u", Advice: onlyUnique},
			{Typed: "--unique", Advice: onlyUnique},
		},
		Gives:      command.Digest,
		WorksOn:    command.Keys,
		WritesRows: func(c *command.Call) bool { return !c.Has(count) },
		Build: func(c *command.Call) (step.Step, error) {
			key, err := c.Key()
			if err != nil {
				return step.Step{}, err
			}
			c.TreatHeader(step.Pass)
			seen := distinct.New(c.Has(repeated, count))
			most := min(c.Limit(), distinct.MaxSize)
			keyer := &distinct.Keyer{Single: key.IsWhole()}
			if c.Has(ignoreCase, ignoreAccents) {
				keyer.OfField = alike.NewKeyer(likenessOf(c))
			}
			hasRecords, hasKey := false, !c.Options.InPlace
			built := step.Step{Remembers: step.AllInputs, Each: func(out step.Output, record []byte) error {
				fields, err := key.Of(record)
				if err != nil {
					return err
				}
				hasRecords, hasKey = true, hasKey || key.IsIn(record)
				isNew := seen.Add(keyer.Key(fields), record)
				switch {
				case isNew && !most.Allows(seen.Size()):
					return step.ErrLongInput
				case isNew && !seen.Counts:
					return out.Write(record)
				}
				return nil
			}}
			if seen.Counts {
				built.End = func(out step.Output) error {
					return writeCounted(out, seen, c.Has(repeated), c.Has(count))
				}
			} else if c.Options.InPlace {
				built.End = func(step.Output) error {
					if hasRecords && !hasKey {
						return errors.New("no line has the field of --in-field, so all would count as equal; " +
							"check it and --field-sep")
					}
					return nil
				}
			}
			return built, nil
		},
	}
})

func writeCounted(out step.Output, seen *distinct.Set, onlyRepeated, withCount bool) error {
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
