package format

import (
	"fmt"
	"strconv"
	"strings"

	"strbox/core/text/chars"
	"strbox/core/text/number"
)

// A Scale is a series of units for byte counts.
type Scale uint8

// The scales.
const (
	// Customary is KB, MB and so on, by 1024.
	Customary Scale = iota
	// SI is kB, MB and so on, by 1000.
	SI
	// IEC is KiB, MiB and so on, by 1024.
	IEC
)

// Step returns how many of one unit make the next.
func (s Scale) Step() int {
	if s == SI {
		return 1000
	}
	return 1024
}

// appendUnit appends the name of the unit whose prefix is one of number.SizePrefixes.
func (s Scale) appendUnit(dst []byte, prefix byte) []byte {
	switch {
	case s == IEC:
		return append(dst, prefix, 'i', 'B')
	case s == SI && prefix == 'K':
		return append(dst, "kB"...)
	}
	return append(dst, prefix, 'B')
}

// A Sizer writes byte counts in the units of a Scale. It serves one goroutine.
type Sizer struct {
	scale         Scale
	scaled, whole *Spec
	digits        []byte
	unit          [3]byte
}

// NewSizer returns a Sizer that hands spec the number and the unit.
func NewSizer(spec *Spec, scale Scale) (*Sizer, error) {
	if spec.Values() > 2 {
		return nil, fmt.Errorf("the format takes %d values, but gets only two: the number and the unit", spec.Values())
	}
	return &Sizer{scale: scale, scaled: spec, whole: spec.withoutDecimals()}, nil
}

// Append appends the size that count gives in bytes.
func (s *Sizer) Append(dst, count []byte) ([]byte, error) {
	n, err := number.ParseInteger(count)
	if err != nil {
		return dst, err
	}
	if n.Negative {
		return dst, fmt.Errorf("%s is negative, and no byte count", chars.Quote(count))
	}
	size, err := number.ParseFloat(count)
	if err != nil {
		return dst, err
	}
	spec := s.whole
	unit := append(s.unit[:0], 'B')
	step := float64(s.scale.Step())
	for _, prefix := range []byte(number.SizePrefixes) {
		if size < step && (s.scale == Customary || !spec.roundsUpTo(size, step)) {
			break
		}
		size /= step
		spec = s.scaled
		unit = s.scale.appendUnit(unit[:0], prefix)
	}
	s.digits = strconv.AppendFloat(s.digits[:0], max(size, 0), 'f', -1, 64)
	return spec.Append(dst, [][]byte{s.digits, unit})
}

// roundsUpTo reports whether a float verb shows x, as the first value, as bound or more.
func (s *Spec) roundsUpTo(x, bound float64) bool {
	if x < 0.9*bound { // too far even for one significant digit
		return false
	}
	const exactPrecision = 20
	for i := range s.verbs {
		v := &s.verbs[i]
		if v.value != 0 || strings.IndexByte(floatLetters, v.letter) < 0 {
			continue
		}
		precision := min(v.precision, exactPrecision)
		if precision < 0 && (v.sharp || v.letter != 'g' && v.letter != 'G') {
			precision = 6
		}
		shown, err := strconv.ParseFloat(strconv.FormatFloat(x, v.floatLetter(), precision, 64), 64)
		if err == nil && shown >= bound {
			return true
		}
	}
	return false
}
