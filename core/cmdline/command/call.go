package command

import (
	"slices"

	"strbox/core/engine/stream"
	"strbox/core/text/backslash"
	"strbox/core/text/limit"
	"strbox/core/text/units"
)

// A Call is an applet with its flags and operands, which have been checked against their Kind.
type Call struct {
	applet   *Applet
	bindings []*binding
	// outer is the chain that the call is a step of, or nil.
	outer *Call

	// Options are those of the whole run.
	Options *stream.Options
	// HasStrings says that the records come from the command line, and HasFiles from named files.
	HasStrings, HasFiles bool
	// ReadsLines says that the records are lines, and so hold no line end.
	ReadsLines bool
	// followsStep says that the records are the results of another step.
	followsStep bool

	// warnings and watches gather while the step is built.
	warnings []string
	watches  []stream.Watch
}

// Has reports whether the command line gives any of the params.
func (c *Call) Has(params ...*Param) bool {
	return slices.ContainsFunc(params, func(param *Param) bool { return bindingOf(c.bindings, param) != nil })
}

// All returns every value given to a param.
func (c *Call) All(param *Param) []string {
	if b := bindingOf(c.bindings, param); b != nil {
		return b.values
	}
	return nil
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
func (c *Call) IsLiteral() bool { return c.Has(Literal) || c.outer != nil && c.outer.Has(Literal) }

// Separator returns a separator or a character set, with its escapes read unless IsLiteral.
func (c *Call) Separator(param *Param) []byte { return c.Bytes(param, !c.IsLiteral()) }

// Bytes returns the value of a param, never nil, and reads its escapes if asked.
func (c *Call) Bytes(param *Param, escapes bool) []byte {
	if escapes {
		c.CheckEscapes(param)
		return append([]byte{}, backslash.Expand(c.Text(param))...)
	}
	return append([]byte{}, c.Text(param)...)
}

// Limit returns the greatest size of a result.
func (c *Call) Limit() limit.Bytes { return c.Options.MaxRecord }
