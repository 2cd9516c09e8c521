package format

import (
	"fmt"
	"math"
	"strings"

	"strbox/core/text/number"
	"strbox/core/text/split"
	"strbox/core/text/units"
)

// An argument says which value a verb or a star takes.
type argument struct {
	// value counts from 0. Unless it is explicit, Bind sets it.
	value int
	name  string
	// explicit says that the SPEC gives its number.
	explicit bool
	// end, unless 0, makes it a range of values that stops before that one.
	end int
}

// cutDollarIndex reads the n$ that starts text, if there is one.
func cutDollarIndex(text string) (_ argument, rest string) {
	n, after := cutNumber(text)
	if after == text || !strings.HasPrefix(after, "$") {
		return argument{}, text
	}
	return argument{value: n - 1, explicit: true}, after[1:]
}

// cutBracketIndex reads the [n], [n-m], [n-] or [name] that starts text, if there is one.
func cutBracketIndex(text string) (_ argument, rest string) {
	inside, opened := strings.CutPrefix(text, "[")
	name, after, closed := strings.Cut(inside, "]")
	if size := split.QuotedSize(inside); size > 0 && strings.HasPrefix(inside[size:], "]") {
		name, after = inside[:size], inside[size+1:]
	}
	if !opened || !closed {
		return argument{}, text
	}
	first, afterFirst := cutNumber(name)
	afterDash, isRange := strings.CutPrefix(afterFirst, "-")
	last, afterLast := cutNumber(afterDash)
	switch {
	case afterLast != "", first > 0 && isRange && afterDash != "" && last < first:
		return argument{name: name}, after
	case isRange && afterDash == "":
		last = math.MaxInt
	}
	return argument{value: first - 1, explicit: true, end: last}, after
}

// cutNumberOrStar reads a width or a precision: digits, *, *n$, [n]* or [name]*.
func cutNumberOrStar(text string) (n int, star *argument, rest string) {
	from, after := cutBracketIndex(text)
	rest, isStar := strings.CutPrefix(after, "*")
	if !isStar {
		n, rest = cutNumber(text)
		return n, nil, rest
	}
	if after == text {
		from, rest = cutDollarIndex(rest)
	}
	return 0, &from, rest
}

// arguments returns those of the verb in the order in which they take values.
func (v *verb) arguments() []*argument {
	var all []*argument
	for _, a := range []*argument{v.widthFrom, v.precisionFrom, &v.argument} {
		if a != nil {
			all = append(all, a)
		}
	}
	return all
}

// readStars makes filled a copy of the verb with numbers for its stars. As in
// C, a negative width aligns to the left, and a negative precision is none.
func (v *verb) readStars(filled *verb, values [][]byte) error {
	*filled = *v
	if v.widthFrom != nil {
		width, err := v.readStar(v.widthFrom, "width", values)
		if err != nil {
			return err
		}
		filled.width = max(width, -width)
		filled.minus = v.minus || width < 0
		filled.zero = v.zero && width >= 0
	}
	if v.precisionFrom != nil {
		precision, err := v.readStar(v.precisionFrom, "precision", values)
		if err != nil {
			return err
		}
		filled.precision = max(precision, -1)
	}
	return nil
}

func (v *verb) readStar(star *argument, meaning string, values [][]byte) (int, error) {
	if star.value >= len(values) {
		return 0, v.tooFew(star.value, len(values))
	}
	digits, err := number.AppendAsInteger(nil, values[star.value])
	if err != nil {
		return 0, fmt.Errorf("%s: the %s: %w", v.source, meaning, err)
	}
	return units.ParsePosition(string(digits))
}
