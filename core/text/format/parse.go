package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"strbox/core/text/backslash"
	"strbox/core/text/chars"
	"strbox/core/text/units"
)

// Parse reads %[flags][width][.precision][[n]]verb and %n$verb directives from text.
func Parse(text string, options Options) (*Spec, error) {
	spec := &Spec{options: options}
	for {
		literal, _, found := strings.Cut(text, "%")
		text = text[len(literal):]
		if options.Literal {
			spec.tail = append(spec.tail, literal...)
		} else {
			spec.tail = append(spec.tail, backslash.Expand(literal)...)
		}
		if !found {
			spec.Bind(nil)
			return spec, nil
		}
		if rest, ok := strings.CutPrefix(text, "%%"); ok {
			spec.tail = append(spec.tail, '%')
			text = rest
			continue
		}
		v, err := parseVerb(text)
		if err != nil {
			return nil, err
		}
		v.lead, v.plain = spec.tail, v.isPlain()
		spec.tail = nil
		spec.verbs = append(spec.verbs, v)
		text = text[len(v.source):]
	}
}

func parseVerb(text string) (verb, error) {
	v := verb{precision: -1}
	var rest string
	v.argument, rest = cutDollarIndex(text[1:])
	before, _ := cutModifiers(rest)
	flags, rest := cutRun(rest, flagLetters)
	has := func(flag byte) bool { return strings.IndexByte(flags, flag) >= 0 }
	v.plus = has('+')
	v.minus = has('-')
	v.sharp = has('#')
	v.zero = has('0') && !v.minus
	v.space = has(' ')
	v.grouped = has('\'')
	v.width, v.widthFrom, rest = cutNumberOrStar(rest)
	if after, ok := strings.CutPrefix(rest, "."); ok {
		v.precision, v.precisionFrom, rest = cutNumberOrStar(after)
	}
	if indexed, after := cutBracketIndex(rest); after != rest {
		index := rest[:len(rest)-len(after)]
		v.argument = indexed
		rest = after
		if late, end := cutModifiers(rest); end != rest && end != "" && isVerb(end[0]) {
			source := text[:len(text)-len(end)+1]
			return v, fmt.Errorf("%s: flags, width and precision come before %s; write %%%s%s%c",
				source, index, before.join(late), index, end[0])
		}
	}
	rest = skipLength(rest)
	if rest == "" {
		return v, fmt.Errorf("%s ends without a verb; write %%%% for a percent sign", text)
	}
	_, size := chars.First([]byte(rest[:min(len(rest), 4)]))
	v.letter = rest[0]
	v.source = text[:len(text)-len(rest)+size]
	switch {
	case !isVerb(v.letter):
		return v, fmt.Errorf("unknown verb %s; "+
			"the verbs are s v q t d i u b o x X c U e E f F g G, and %%%% is a percent sign", v.source)
	case slices.ContainsFunc(v.arguments(), func(a *argument) bool { return a.value < 0 }):
		return v, fmt.Errorf("%s names no value; values count from 1", v.source)
	case slices.ContainsFunc(v.arguments(), func(a *argument) bool { return a.end != 0 && a != &v.argument }):
		return v, fmt.Errorf("%s: a width or a precision is one value, and no range", v.source)
	case v.letter == 'u':
		v.plus = false
		v.space = false
	}
	return v, nil
}

// skipLength passes over a length modifier of C, if a verb follows it.
func skipLength(text string) string {
	for _, length := range []string{"ll", "l", "h", "z"} {
		if rest, ok := strings.CutPrefix(text, length); ok && rest != "" && isVerb(rest[0]) {
			return rest
		}
	}
	return text
}

func isVerb(letter byte) bool { return strings.IndexByte("svqtdiuboxXcUeEfFgG", letter) >= 0 }

// modifiers are the optional parts of a verb, as written. The precision has its point.
type modifiers struct{ flags, width, precision string }

func cutModifiers(text string) (m modifiers, rest string) {
	m.flags, rest = cutRun(text, flagLetters)
	m.width, rest = cutRun(rest, decimalDigits)
	if after, ok := strings.CutPrefix(rest, "."); ok {
		m.precision, rest = cutRun(after, decimalDigits)
		m.precision = "." + m.precision
	}
	return m, rest
}

// join writes m and later as one. Where both have a width or a precision, that of later wins.
func (m modifiers) join(later modifiers) string {
	return m.flags + later.flags + cmp.Or(later.width, m.width) + cmp.Or(later.precision, m.precision)
}

const (
	flagLetters   = "+-#0 '"
	floatLetters  = "eEfFgG"
	decimalDigits = "0123456789"
)

func cutRun(text, set string) (run, rest string) {
	rest = strings.TrimLeft(text, set)
	return text[:len(text)-len(rest)], rest
}

func cutNumber(text string) (n int, rest string) {
	digits, rest := cutRun(text, decimalDigits)
	n, _ = units.ParsePosition(digits) // no digits are 0
	return n, rest
}
