package command

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"strbox/core/engine/pipeline"
	"strbox/core/engine/scope"
	"strbox/core/engine/step"
	"strbox/core/engine/table"
	"strbox/core/text/split"
)

// StepLabel names the step of a chain with an index from 0.
func StepLabel(index int, applet *Applet) string {
	return "step " + strconv.Itoa(index+1) + " (" + applet.Name + ")"
}

// building is what gathers in a Call while its step is built.
type building struct {
	stage pipeline.Stage
	notes *notes
	table *table.Table
	// sharesTable says that the chain routes the rows of the table.
	sharesTable bool
	header      step.Verdict
	// maySeeShortRows says that the step before lets rows of CSV with too few cells pass without a warning.
	maySeeShortRows bool
	// keyed says that the applet has taken --in-field for its own, and ownsCells that it picks the cells of CSV itself.
	keyed, ownsCells bool
	// newText is set by MayConvertTo.
	newText []byte
	// keep is set by KeepOnly.
	keep func(record, result []byte) bool
	// lines is set by SelectLines.
	lines *lineSelection
}

// build is the pipeline.Builder of the command line.
func (l *Line) build() ([]pipeline.Stage, error) { return l.buildWith(new(notes)) }

// buildWith builds from copies of the calls, since several goroutines may do so at once.
func (l *Line) buildWith(notes *notes) (stages []pipeline.Stage, err error) {
	main := *l.Main
	main.notes = notes
	if main.table, err = main.newTable(main.Has(header)); err != nil {
		return nil, err
	}
	if main.Applet.Chains == nil {
		err = main.build()
		return []pipeline.Stage{main.stage}, err
	}
	if err := main.reviewFlags(); err != nil {
		return nil, err
	}
	hasHeader, maySeeShortRows := main.Has(header), false
	for i, original := range l.Steps {
		call := *original
		call.notes, call.maySeeShortRows = notes, maySeeShortRows
		call.stage.Label = StepLabel(i, call.Applet)
		if err := call.buildStep(&main, hasHeader && call.getsRows); err != nil {
			return nil, fmt.Errorf("%s: %w", call.stage.Label, err)
		}
		hasHeader = hasHeader && (call.stage.Edits || call.header != step.Drop)
		maySeeShortRows = (!call.followsCSV || maySeeShortRows) && call.table.NamesItsFields()
		stages = append(stages, call.stage)
	}
	if !main.isGrouped() {
		return stages, nil
	}
	if main.stage, err = scope.Compose(stages, main.Limit()); err != nil {
		return nil, main.groupError(err)
	}
	err = main.surround()
	return []pipeline.Stage{main.stage}, err
}

// isGrouped reports whether a chain's own scope or condition makes one step of all its steps.
func (c *Call) isGrouped() bool { return c.IsScoped() || c.HasCondition() }

func (c *Call) groupError(err error) error {
	if flag := c.firstOf(inField, inMatch); flag != nil {
		return fmt.Errorf("%s %w", flag, err)
	}
	if errors.Is(err, scope.ErrNotOneResult) {
		err = errUnfit
	}
	return fmt.Errorf("%s %w", c.firstOf(conditionFlags...), err)
}

// buildStep is build for a step of a chain.
func (c *Call) buildStep(chain *Call, hasHeader bool) (err error) {
	c.sharesTable = chain.isGrouped() && c.getsRows && !c.Has(csvFlag, header)
	if c.sharesTable {
		c.table = chain.table
	} else if c.table, err = c.newTable(hasHeader || c.Has(header)); err != nil {
		return err
	}
	switch err = c.build(); {
	case err != nil, !chain.isGrouped():
	case c.stage.Table != nil:
		err = errors.New("--csv, --header and names of fields must stand before the first step, " +
			"and apply to the rows as they are read, since the chain has a scope or a condition")
	case chain.HasCondition() && c.mixesRecords():
		err = fmt.Errorf("%s %w", chain.firstOf(conditionFlags...), errUnfit)
	}
	return err
}

// build makes the one stage of a call that is no chain.
func (c *Call) build() (err error) {
	if c.Applet.WorksOn == Inputs && (c.table.IsUsed() || c.Options.Whole && !c.followsStep) {
		return errors.New("it works on lines, and so cannot go with --csv, --header or --whole")
	}
	if err := c.reviewFlags(); err != nil {
		return err
	}
	c.stage.Edits = c.Applet.Gives == EditedLines
	if c.stage.Step, err = c.Applet.Build(c); err != nil {
		return err
	}
	c.stage.MustHoldTogether()
	return c.surround()
}

// reviewFlags has each flag verify the call, and warns of values that are dropped.
func (c *Call) reviewFlags() error {
	for _, setting := range c.settings {
		flag := setting.Param
		if flag.Verify != nil {
			if err := flag.Verify(c, flag); err != nil {
				return err
			}
		}
		isDropped := func(value string) bool { return value != c.Text(flag) }
		if flag.looksCumulative() && slices.ContainsFunc(setting.Values, isDropped) {
			c.Doubt(flag.Forms() + " is given more than once, and only the last counts; " +
				"give it once, or use a call or step for each value")
		}
	}
	return nil
}

// surround puts the scope, the conditions and the table of the call around its stage.
func (c *Call) surround() error {
	if err := c.confine(); err != nil {
		return err
	}
	if c.keep != nil {
		c.stage.Step = keeping(c.stage.Step, c.keep)
	}
	return c.route()
}

// CountMatches returns where the step being built counts its matches. If there are none, the exit status is 1.
func (c *Call) CountMatches() *int64 {
	c.stage.NeedsMatch = true
	return c.Sum()
}

// Sum is CountMatches without the exit status. An End finds there the sum over all goroutines.
func (c *Call) Sum() *int64 {
	c.stage.Matches = new(int64)
	return c.stage.Matches
}

// OwnNewline says that each result of the step being built ends in a newline, and needs no line end.
func (c *Call) OwnNewline() { c.stage.OwnsNewline = true }

// OwnNUL is OwnNewline for a NUL, unless the run asks for some line end.
func (c *Call) OwnNUL() {
	c.stage.OwnsNewline = !c.Options.Null && !c.Has(eol) && (c.chain == nil || !c.chain.Has(eol))
}

// ConvertEndings says that --eol gives no line end to a last line that has none.
func (c *Call) ConvertEndings() { c.stage.ConvertsEndings = true }

// KeepOnly drops those results of the Map being built that keep does not approve. It gets whole
// records, also where there is a scope. It must approve none that the step's Choice passes over.
func (c *Call) KeepOnly(keep func(record, result []byte) bool) { c.keep = keep }

func keeping(mapping step.Step, keep func(record, result []byte) bool) step.Step {
	var result []byte
	kept := mapping.WithEach(func(out step.Output, record []byte) (err error) {
		if result, err = mapping.Map(result[:0], record); err != nil || !keep(record, result) {
			return err
		}
		return out.Write(result)
	})
	if mapping.Choice != nil {
		kept.Choice = step.Hint(mapping.Choice.Pick, step.Drop)
	}
	return kept
}

type lineSelection struct {
	list   split.List
	invert bool
}

// SelectLines makes the conditions, and list unless it is nil, select records in place of confining the step.
func (c *Call) SelectLines(list split.List, invert bool) { c.lines = &lineSelection{list, invert} }
