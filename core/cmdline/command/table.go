package command

import (
	"errors"
	"fmt"

	"strbox/core/engine/step"
	"strbox/core/engine/table"
	"strbox/core/text/csv"
	"strbox/core/text/search"
	"strbox/core/text/split"
)

// followRows decides if a step gets rows as the chain has read them, and so takes on its --csv and --header.
func (c *Call) followRows(previous *Call) {
	c.csv = c.Has(csvFlag)
	if c.chain == nil {
		return
	}
	c.getsRows = !c.chain.IsScoped() && (previous == nil || previous.getsRows && previous.writesRows())
	c.followsCSV = previous != nil && c.getsRows && c.chain.csv && !c.Has(fieldSep)
	c.csv = c.csv || c.getsRows && c.chain.csv
}

func (c *Call) writesRows() bool {
	gives, reach := c.Applet.Gives, c.Applet.WorksOn
	passesOtherRows := c.HasCondition() && gives != Digest && gives != Findings
	passesOtherParts := c.IsScoped() && reach != PartsOrKeys && reach != Keys
	switch {
	case c.Applet.WritesRows == nil, passesOtherRows, passesOtherParts:
		return true
	case c.chain.HasCondition(): // its steps share one header, so none may move the fields
		return false
	}
	return c.Applet.WritesRows(c)
}

// ReadsCells reports whether the applet itself gets rows of CSV, and not the text of their cells through a scope.
func (c *Call) ReadsCells() bool { return c.csv && !c.IsScoped() }

// WorksOnCells reports whether a step with one result for each record gets the text of cells of CSV.
func (c *Call) WorksOnCells() bool {
	return c.csv || c.chain != nil && c.chain.csv && c.chain.IsScoped()
}

// separatorCall returns the call whose --field-sep counts, or nil.
func (c *Call) separatorCall() *Call {
	switch {
	case c.Has(fieldSep):
		return c
	case c.getsRows && c.chain.Has(fieldSep):
		return c.chain
	}
	return nil
}

// BareFieldSep returns --field-sep if the call has it, and no scope, CSV or header to which it could refer.
// Otherwise it returns nil. With evenWithHeader, a header does not count.
func (c *Call) BareFieldSep(evenWithHeader bool) *Param {
	if !c.Has(fieldSep) || c.csv || c.Has(inField) || c.Has(header) && !evenWithHeader {
		return nil
	}
	return fieldSep
}

// IsScoped reports whether the call has --in-field or --in-match.
func (c *Call) IsScoped() bool { return c.Has(inField, inMatch) }

// FieldSeparator returns that of --field-sep, or else white space.
func (c *Call) FieldSeparator() (split.Separator, error) {
	given := c.separatorCall()
	switch {
	case given == nil || c.csv:
		return split.WhiteSpace(), nil
	case given.Text(fieldSep) == "":
		return split.Separator{}, errors.New("--field-sep is empty; leave it out for white space")
	}
	return split.Pattern(c.separatorText(given), search.Options{Raw: c.Options.Raw})
}

func (c *Call) separatorText(given *Call) []byte {
	return c.read(fieldSep, given.Text(fieldSep), !c.IsLiteral())
}

func (c *Call) newTable(hasHeader bool) (t *table.Table, err error) {
	t = &table.Table{CSV: c.csv, Header: hasHeader, Follows: c.followsCSV}
	if given := c.separatorCall(); c.csv && given != nil {
		err = c.setSeparator(t, fieldSep, c.separatorText(given))
	} else if hasHeader {
		t.Plain, err = c.FieldSeparator()
	} else {
		t.Plain = split.WhiteSpace()
	}
	return t, err
}

func (c *Call) setSeparator(t *table.Table, flag *Param, text []byte) error {
	if len(text) != 1 || !csv.CanSeparate(text[0]) {
		const rule = "must be one ASCII character other than a quote or a line end"
		return fmt.Errorf("with --csv, %s %s, not %q", flag, rule, text)
	}
	t.Separator = text[0]
	return nil
}

// UseCSVSeparator lets a flag of the applet stand for --field-sep.
func (c *Call) UseCSVSeparator(flag *Param) error {
	return c.setSeparator(c.table, flag, c.Separator(flag))
}

// Fields returns those that the applet picks itself: the cells of CSV, or else the pieces between separators.
// Within a scope, they are those of plain text without a header, since the applet then gets only a part of each row.
func (c *Call) Fields(separator split.Separator, options split.Options, list split.List) (*step.Fields, error) {
	if !c.IsScoped() {
		c.ownsCells = true
		return c.table.Fields(separator, options, list), nil
	}
	if names := list.Names(); len(names) > 0 {
		return nil, fmt.Errorf("the name %q needs a header, which a scope does not have; use a number", names[0])
	}
	return new(table.Table).Fields(separator, options, list), nil
}

// TreatHeader says what becomes of the first header if the call is no edit. By default it is dropped.
func (c *Call) TreatHeader(verdict step.Verdict) { c.header = verdict }

func (c *Call) listedFields() (*step.Fields, error) {
	list, err := split.ParseList(c.Text(inField))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", inField, err)
	}
	separator, err := c.FieldSeparator()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", inField, err)
	}
	if !c.csv {
		c.CheckFieldSeparator(separator)
		c.CheckFields(list, separator, fieldSep.String())
	}
	return c.table.Fields(separator, split.Options{}, list), nil
}

// CheckFieldSeparator is CheckSeparator for that of FieldSeparator.
func (c *Call) CheckFieldSeparator(separator split.Separator) {
	c.CheckSeparator(fieldSep, separator, split.Options{})
}
