// Package format fills printf-style specifications with values given as text.
package format

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"strbox/core/text/backslash"
	"strbox/core/text/chars"
	"strbox/core/text/limit"
	"strbox/core/text/units"
)

// Options say how a Spec is read and filled.
type Options struct {
	// Literal leaves backslashes as they are.
	Literal bool
	// HexBytes makes %x and %X write the bytes of their value.
	HexBytes bool
	// Ruler measures the width and the precision of text.
	Ruler units.Ruler
	Limit limit.Bytes
}

// A Spec is a parsed specification. It keeps scratch space, so it serves one goroutine.
type Spec struct {
	options Options
	verbs   []verb
	tail    []byte
	values  int
	scratch []byte
	// starred is the current verb, with numbers in place of its stars.
	starred verb
}

// A verb is one directive, with the text before it.
type verb struct {
	lead   []byte
	source string
	letter byte
	argument
	// widthFrom and precisionFrom are nil unless a star stands for the number.
	widthFrom, precisionFrom *argument
	// precision is -1 if none is given.
	width, precision                         int
	plus, minus, sharp, zero, space, grouped bool
}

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
		v.lead = spec.tail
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
			return v, fmt.Errorf("%s: flags, width and precision come before %s; write %%%s%s%c", source, index, before.join(late), index, end[0])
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
		return v, fmt.Errorf("unknown verb %s; the verbs are s v q t d i u b o x X c U e E f F g G, and %%%% is a percent sign", v.source)
	case slices.ContainsFunc(v.arguments(), func(a *argument) bool { return a.value < 0 }):
		return v, fmt.Errorf("%s names no value; values count from 1", v.source)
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

// Names returns the names by which verbs ask for their values.
func (s *Spec) Names() (names []string) {
	for _, v := range s.verbs {
		for _, a := range v.arguments() {
			if a.name != "" {
				names = append(names, a.name)
			}
		}
	}
	return names
}

// Bind gives each of the Names the index of its value, from 0. If indexOf
// is nil, they take the values in order.
func (s *Spec) Bind(indexOf func(name string) int) {
	next := 0
	s.values = 0
	for i := range s.verbs {
		for _, a := range s.verbs[i].arguments() {
			if a.name != "" && indexOf != nil {
				a.value = indexOf(a.name)
			} else if !a.explicit {
				a.value = next
			}
			next = a.value + 1
			s.values = max(s.values, next)
		}
	}
}

// Values returns how many values the Spec takes: the highest that it names.
func (s *Spec) Values() int { return s.values }

// EndsInNewline reports whether every result does.
func (s *Spec) EndsInNewline() bool { return bytes.HasSuffix(s.tail, []byte("\n")) }

// withoutDecimals returns a copy of the Spec whose float verbs write whole numbers.
func (s *Spec) withoutDecimals() *Spec {
	whole := &Spec{options: s.options, verbs: slices.Clone(s.verbs), tail: s.tail, values: s.values}
	for i := range whole.verbs {
		if v := &whole.verbs[i]; strings.IndexByte(floatLetters, v.letter) >= 0 {
			v.precisionFrom = nil
			v.letter = 'f'
			v.precision = 0
			v.sharp = false
		}
	}
	return whole
}

// Append appends the Spec, filled with values. Spare values are ignored.
func (s *Spec) Append(dst []byte, values [][]byte) ([]byte, error) {
	start := len(dst)
	for i := range s.verbs {
		v := &s.verbs[i]
		if v.value >= len(values) {
			return dst, v.tooFew(v.value, len(values))
		}
		dst = appendShort(dst, v.lead)
		room := s.options.Limit.Less(len(dst) - start)
		var err error
		if v.widthFrom != nil || v.precisionFrom != nil {
			if err = v.readStars(&s.starred, values); err != nil {
				return dst, err
			}
			v = &s.starred
		}
		dst, err = s.appendVerb(dst, v, values[v.value], room)
		if err != nil {
			return dst, fmt.Errorf("%s: %w", v.source, err)
		}
	}
	return appendShort(dst, s.tail), nil
}

func (v *verb) tooFew(value, count int) error {
	supply := fmt.Sprintf("are only %d", count)
	switch count {
	case 0:
		supply = "are none"
	case 1:
		supply = "is only 1"
	}
	return fmt.Errorf("too few values: %s takes value %d, but there %s", v.source, value+1, supply)
}

// AppendOne is Append for one value.
func (s *Spec) AppendOne(dst, value []byte) ([]byte, error) { return s.Append(dst, [][]byte{value}) }

// appendShort spares the call of memmove for the commonest text between verbs.
func appendShort(dst, text []byte) []byte {
	switch len(text) {
	case 0:
		return dst
	case 1:
		return append(dst, text[0])
	}
	return append(dst, text...)
}
