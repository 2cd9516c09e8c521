// Package format fills printf-style specifications with values given as text.
package format

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"strbox/core/resource/limit"
	"strbox/core/resource/memory"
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
	// Stretch, if not nil, gives the text of a range of values, by the indexes of its ends.
	// Otherwise that is its first value.
	Stretch func(first, last int) []byte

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
	// plain is what isPlain reports.
	plain bool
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

// FirstRange returns the first verb that takes a range of values, or "".
func (s *Spec) FirstRange() string {
	for _, v := range s.verbs {
		if v.end != 0 {
			return v.source
		}
	}
	return ""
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
			if a.end != math.MaxInt {
				next = max(next, a.end)
			}
		}
	}
}

// Values returns how many values the Spec takes: the highest that it names.
func (s *Spec) Values() int { return s.values }

// EndsInNewline reports whether every result does.
func (s *Spec) EndsInNewline() bool { return bytes.HasSuffix(s.tail, []byte("\n")) }

// EndsInNUL reports whether every result does.
func (s *Spec) EndsInNUL() bool { return bytes.HasSuffix(s.tail, []byte{0}) }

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
		value := values[v.value]
		if v.end != 0 && s.Stretch != nil {
			value = s.Stretch(v.value, v.end-1)
		}
		dst = appendShort(dst, v.lead)
		if v.plain && len(dst)-start+len(value)+widestPlain < min(int(s.options.Limit), memory.AlwaysFits) {
			var ok bool
			if dst, ok = v.appendPlain(dst, value); ok {
				continue
			}
		}
		room := s.options.Limit.Less(len(dst) - start)
		var err error
		if v.widthFrom != nil || v.precisionFrom != nil {
			if err = v.readStars(&s.starred, values); err != nil {
				return dst, err
			}
			v = &s.starred
		}
		dst, err = s.appendVerb(dst, v, value, room)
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
