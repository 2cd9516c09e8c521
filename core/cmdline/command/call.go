package command

import (
	"cmp"
	"fmt"
	"slices"

	"strbox/core/engine/stdio"
	"strbox/core/engine/stream"
	"strbox/core/resource/limit"
	"strbox/core/text/backslash"
	"strbox/core/text/units"
)

// A Call is an applet with its flags and operands.
type Call struct {
	Applet   *Applet
	settings []Setting
	// chain is the call that this one is a step of, or nil.
	chain           *Call
	isFirst, isLast bool
	// dashed says that a -- stands before the operands.
	dashed bool

	// Options are those of the whole run.
	Options *stream.Options
	console stdio.Console
	// once has what Once has made, for all copies of the call.
	once map[*Param]any
	// HasStrings says that the records come from the command line, and HasFiles from named files.
	HasStrings, HasFiles bool
	// ReadsLines says that the records are lines, and so hold no line end.
	ReadsLines bool
	// followsStep says that the records are the results of another step.
	followsStep bool

	// csv says that the records are rows of CSV, by a flag of the call or of its chain.
	csv bool
	// getsRows says that a step gets rows as its chain has read them,
	// and followsCSV that those are CSV from another step.
	getsRows, followsCSV bool

	building
}

// A Setting is the values that a command line gives to one Param.
type Setting struct {
	Param  *Param
	Values []string
}

// NewCall takes the required operands off arguments.
// A -- before those is dropped. A step has a chain, and all but the first a previous step.
func NewCall(
	applet *Applet, flags []Setting, arguments []string, chain, previous *Call,
) (call *Call, rest []string, err error) {
	call = &Call{Applet: applet, settings: flags, chain: chain, isFirst: previous == nil}
	call.followRows(previous)
	call.dashed = len(arguments) > 0 && arguments[0] == "--"
	operands := applet.Operands
	hasStandIn := call.given(func(p *Param) bool { return p.ForOperand }) != nil
	if hasStandIn || applet.SkipsOperand != nil && applet.SkipsOperand(call) {
		operands = operands[1:]
	}
	if call.given(func(p *Param) bool { return p.ForAllOperands }) != nil {
		operands = nil
	}
	if (len(operands) > 0 || applet.Chains != nil) && call.dashed {
		arguments = arguments[1:]
	}
	for _, operand := range operands {
		if len(arguments) == 0 {
			usage := applet.Name + " " + applet.Synopses()[0]
			missing := fmt.Errorf("%s is missing%s; usage: %s", operand, operand.IfMissing, usage)
			return nil, nil, cmp.Or(call.Check(), missing)
		}
		call.settings = append(call.settings, Setting{operand, arguments[:1]})
		arguments = arguments[1:]
	}
	return call, arguments, nil
}

// Check returns an error unless the flags go together, and all values are of their Kind.
func (c *Call) Check() error {
	if err := c.checkEditFlags(); err != nil {
		return err
	}
	if c.BareFieldSep(false) != nil && !c.Applet.SplitsFields {
		if !c.Applet.Accepts(inField) {
			return fmt.Errorf("%s needs %s", fieldSep, csvFlag)
		}
		return fmt.Errorf("%s needs %s", fieldSep, inField)
	}
	for _, setting := range c.settings {
		flag := setting.Param
		if flag.Needs != nil && !c.Has(flag.Needs) {
			return fmt.Errorf("%s needs %s", flag, flag.Needs)
		}
		clashes := func(other *Param) bool {
			return flag.ForOperand && other.ForOperand && other != flag || slices.Contains(flag.Excludes, other)
		}
		if other := c.given(clashes); other != nil {
			return fmt.Errorf("%s and %s cannot go together; leave one out", flag, other)
		}
		for _, value := range setting.Values {
			if err := flag.Check(value); err != nil {
				return err
			}
		}
	}
	return nil
}

// Settings returns the flags of the call, and then its operands in order.
func (c *Call) Settings() []Setting { return c.settings }

// Has reports whether the command line gives any of the params.
func (c *Call) Has(params ...*Param) bool { return c.firstOf(params...) != nil }

// given returns the first param of the command line that passes a test, or nil.
func (c *Call) given(passes func(*Param) bool) *Param {
	for _, setting := range c.settings {
		if passes(setting.Param) {
			return setting.Param
		}
	}
	return nil
}

// firstOf returns the first of the params that the command line gives, or nil.
func (c *Call) firstOf(params ...*Param) *Param {
	for _, param := range params {
		if c.All(param) != nil {
			return param
		}
	}
	return nil
}

// All returns every value given to a param.
func (c *Call) All(param *Param) []string {
	for _, setting := range c.settings {
		if setting.Param == param {
			return setting.Values
		}
	}
	return nil
}

// NameMeans tells what a STRING that names a file is likely to stand for, by the applet and its flags.
func (c *Call) NameMeans() Meaning {
	meaning := c.Applet.NameMeans
	for _, setting := range c.settings {
		meaning = max(meaning, setting.Param.NameMeans)
	}
	return meaning
}

// Text returns the last value given to a param, or else its default.
func (c *Call) Text(param *Param) string {
	if values := c.All(param); len(values) > 0 {
		return values[len(values)-1]
	}
	return param.Default
}

// Int returns the value of a param that is a number, and 0 if it has none.
func (c *Call) Int(param *Param) int {
	number, _ := units.ParsePosition(c.Text(param))
	return number
}

// Choice returns the index of a param's value among its Choices.
func (c *Call) Choice(param *Param) int { return slices.Index(param.Choices, c.Text(param)) }

// IsLiteral reports whether --literal turns off the escapes that are read by default.
func (c *Call) IsLiteral() bool { return c.Has(literal) || c.chain != nil && c.chain.Has(literal) }

// Separator returns a separator or a character set, with its escapes read unless IsLiteral.
func (c *Call) Separator(param *Param) []byte { return c.Bytes(param, !c.IsLiteral()) }

// Escaped returns a set as it is typed, for an applet that reads its escapes itself.
func (c *Call) Escaped(param *Param) string {
	c.Separator(param) // for what it notes
	return c.Text(param)
}

// Bytes returns the value of a param, never nil, and reads its escapes if asked.
func (c *Call) Bytes(param *Param, escapes bool) []byte { return c.read(param, c.Text(param), escapes) }

func (c *Call) read(param *Param, text string, escapes bool) []byte {
	value := append([]byte{}, text...)
	if escapes {
		c.checkEscapes(param, text)
		value = append(value[:0], backslash.Expand(text)...)
	}
	c.NoteOperand(value)
	return value
}

// Limit returns the greatest size of a result.
func (c *Call) Limit() limit.Bytes { return c.Options.MaxRecord }
