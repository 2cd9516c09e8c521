// Package applets defines the applets, one in each file. A definition binds
// flags and operands to the text functions in core, and holds the documentation.
package applets

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"strbox/core/cmdline/command"
	"strbox/core/text/escape"
	"strbox/core/text/order"
	"strbox/core/text/search"
	"strbox/core/text/units"
)

// Catalog holds all applets.
var Catalog command.Catalog

// Flags that mean the same in several applets.
var (
	regex   = &command.Param{Long: "regex", Short: 'E', NotPlain: true, Usage: "the pattern is a regex in RE2 syntax"}
	word    = &command.Param{Long: "word", Short: 'w', Usage: "match whole words only, in any language"}
	escapes = &command.Param{
		Long: "escapes", Short: 'e',
		Usage: `read escapes such as \t and \u{e9} in the operands`,
	}
	noEmpty = &command.Param{Long: "no-empty", Short: 'n', Usage: "leave out empty strings"}
	numeric = &command.Param{Long: "numeric", Usage: "compare as numbers"}
	natural = &command.Param{
		Long:     "natural",
		Usage:    "compare runs of digits as numbers, so 1.9 is before 1.10",
		Excludes: []*command.Param{numeric},
	}
	stripMarks = &command.Param{Long: "strip-marks", Usage: "drop the accents of Latin and Greek letters"}
)

// unitFlag returns -u with the unit that an applet counts in by default.
func unitFlag(usual units.Unit) *command.Param {
	names := units.Names()
	return &command.Param{
		Long: "unit", Short: 'u', Value: "UNIT", Kind: command.Choice, Default: names[usual],
		Choices: names,
		Usage:   "what to count",
	}
}

func rulerOf(c *command.Call, unit *command.Param) units.Ruler {
	return units.Ruler{Unit: units.Unit(c.Choice(unit)), Raw: c.Options.Raw}
}

// operandOf returns an operand that is literal unless -e is given.
func operandOf(c *command.Call, operand *command.Param) []byte {
	return c.Bytes(operand, c.Has(escapes))
}

// styleOf returns the style of escapes that a param names. In a cell of --csv, the engine adds the quotes.
func styleOf(c *command.Call, name *command.Param) escape.Style {
	style := escape.Styles()[c.Choice(name)]
	if c.WorksOnCells() {
		return style.WithinCell()
	}
	return style
}

// addedText returns an operand that is new text. It may have line ends.
func addedText(c *command.Call, operand *command.Param) []byte {
	doubtLineEnd(c, operand)
	text := operandOf(c, operand)
	c.AdoptLineEnds(text)
	return text
}

// doubtLineEnd warns of a \n that stays as typed. A Windows path such as C:\new passes where only STRINGs are at stake.
func doubtLineEnd(c *command.Call, operand *command.Param) {
	text := c.Text(operand)
	isPath := strings.Index(text, `:\`) == 1
	if !c.Has(escapes) && strings.Contains(text, `\n`) && !(isPath && c.HasStrings) {
		c.DoubtUnlessMeant(`\n in ` + operand.String() + ` stays as typed; add -e for a line end`)
	}
}

// never is the WritesRows of an applet whose results are no rows.
func never(*command.Call) bool { return false }

// orderOf reads --numeric, --natural and the likenessFlags.
func orderOf(c *command.Call) *order.Order {
	kind := order.Text
	if c.Has(numeric) {
		kind = order.Numeric
	} else if c.Has(natural) {
		kind = order.Natural
	}
	return order.New(kind, likenessOf(c))
}

// searchOptions reads -E, --word and the likenessFlags.
func searchOptions(c *command.Call) search.Options {
	rule := likenessOf(c)
	options := search.Options{
		IgnoreCase: rule.IgnoreCase, IgnoreAccents: rule.IgnoreAccents, Turkic: rule.Turkic,
		Word: c.Has(word), Raw: c.Options.Raw,
	}
	if c.Has(regex) {
		options.Syntax = search.Regex
	}
	return options
}

func adviceIf(due bool, advice string) string {
	if due {
		return advice
	}
	return ""
}

// isOneMark reports whether text is one punctuation mark or symbol.
func isOneMark(text string) bool {
	r, size := utf8.DecodeRuneInString(text)
	return size == len(text) && size > 0 && (unicode.IsPunct(r) || unicode.IsSymbol(r))
}
