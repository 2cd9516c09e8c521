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
}

// A verb is one directive, with the text before it.
type verb struct {
	lead   []byte
	source string
	letter byte
	// value counts from 0. If name is not empty, Bind sets it.
	value int
	name  string
	// explicit says that the SPEC tells which value it is, and not the verb before.
	explicit bool
	// precision is -1 if none is given.
	width, precision                int
	plus, minus, sharp, zero, space bool
}

// Parse reads %[flags][width][.precision][[n]]verb and %n$verb directives from text.
func Parse(text string, options Options) (*Spec, error) {
	spec := &Spec{options: options}
	for next := 0; ; {
		literal, _, found := strings.Cut(text, "%")
		text = text[len(literal):]
		if options.Literal {
			spec.tail = append(spec.tail, literal...)
		} else {
			spec.tail = append(spec.tail, backslash.Expand(literal)...)
		}
		if !found {
			return spec, nil
		}
		if rest, ok := strings.CutPrefix(text, "%%"); ok {
			spec.tail = append(spec.tail, '%')
			text = rest
			continue
		}
		v, err := parseVerb(text, next)
		if err != nil {
			return nil, err
		}
		v.lead = spec.tail
		spec.tail = nil
		spec.verbs = append(spec.verbs, v)
		text = text[len(v.source):]
		next = v.value + 1
		spec.values = max(spec.values, next)
	}
}

func parseVerb(text string, value int) (verb, error) {
	v := verb{value: value, precision: -1}
	rest := text[1:]
	if n, after := cutNumber(rest); after != rest && strings.HasPrefix(after, "$") {
		v.value = n - 1
		v.explicit = true
		rest = after[1:]
	}
	before, rest := cutModifiers(rest)
	flags := before.flags
	has := func(flag byte) bool { return strings.IndexByte(flags, flag) >= 0 }
	v.plus = has('+')
	v.minus = has('-')
	v.sharp = has('#')
	v.zero = has('0') && !v.minus
	v.space = has(' ')
	v.width, _ = cutNumber(before.width)
	if digits, ok := strings.CutPrefix(before.precision, "."); ok {
		v.precision, _ = cutNumber(digits)
	}
	if inside, ok := strings.CutPrefix(rest, "["); ok {
		if name, after, closed := strings.Cut(inside, "]"); closed {
			index := "[" + name + "]"
			if n, other := cutNumber(name); other == "" || strings.Trim(name, "-0123456789") == "" {
				v.value = n - 1
			} else {
				v.name = name
			}
			v.explicit = true
			rest = after
			if late, end := cutModifiers(rest); end != rest && end != "" && isVerb(end[0]) {
				source := text[:len(text)-len(end)+1]
				return v, fmt.Errorf("%s: flags, width and precision come before %s; write %%%s%s%c", source, index, before.join(late), index, end[0])
			}
		}
	}
	if rest == "" {
		return v, fmt.Errorf("%s ends without a verb; write %%%% for a percent sign", text)
	}
	_, size := chars.First([]byte(rest[:min(len(rest), 4)]))
	v.letter = rest[0]
	v.source = text[:len(text)-len(rest)+size]
	switch {
	case !isVerb(v.letter):
		return v, fmt.Errorf("unknown verb %s; the verbs are s v q t d b o x X c U e E f g G, and %%%% is a percent sign", v.source)
	case v.value < 0:
		return v, fmt.Errorf("%s names no value; values count from 1", v.source)
	}
	return v, nil
}

func isVerb(letter byte) bool { return strings.IndexByte("svqtdboxXcUeEfgG", letter) >= 0 }

// modifiers are the optional parts of a verb, as written. The precision has its point.
type modifiers struct{ flags, width, precision string }

func cutModifiers(text string) (m modifiers, rest string) {
	m.flags, rest = cutRun(text, "+-#0 ")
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

const decimalDigits = "0123456789"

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
		if v.name != "" {
			names = append(names, v.name)
		}
	}
	return names
}

// Bind gives each of the Names the index of its value, from 0.
func (s *Spec) Bind(indexOf func(name string) int) {
	next := 0
	s.values = 0
	for i := range s.verbs {
		v := &s.verbs[i]
		if v.name != "" {
			v.value = indexOf(v.name)
		} else if !v.explicit {
			v.value = next
		}
		next = v.value + 1
		s.values = max(s.values, next)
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
		if v := &whole.verbs[i]; strings.IndexByte("eEfgG", v.letter) >= 0 {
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
			return dst, v.tooFew(len(values))
		}
		dst = appendShort(dst, v.lead)
		room := s.options.Limit.Less(len(dst) - start)
		var err error
		dst, err = s.appendVerb(dst, v, values[v.value], room)
		if err != nil {
			return dst, fmt.Errorf("%s: %w", v.source, err)
		}
	}
	return appendShort(dst, s.tail), nil
}

func (v *verb) tooFew(count int) error {
	supply := fmt.Sprintf("are only %d", count)
	switch count {
	case 0:
		supply = "are none"
	case 1:
		supply = "is only 1"
	}
	return fmt.Errorf("too few values: %s takes value %d, but there %s", v.source, v.value+1, supply)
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
