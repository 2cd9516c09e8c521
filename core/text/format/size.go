package format

import (
	"fmt"
	"strconv"

	"strbox/core/text/chars"
	"strbox/core/text/number"
)

// A Sizer writes byte counts in B, KB, MB and so on, by 1024. It serves one goroutine.
type Sizer struct {
	scaled, whole *Spec
	digits        []byte
	unit          [2]byte
}

// NewSizer returns a Sizer that hands spec the number and the unit.
func NewSizer(spec *Spec) (*Sizer, error) {
	if spec.Values() > 2 {
		return nil, fmt.Errorf("the format takes %d values, but gets only two: the number and the unit", spec.Values())
	}
	return &Sizer{scaled: spec, whole: spec.withoutDecimals()}, nil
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
	for _, prefix := range []byte("KMGTPE") {
		if size < 1024 {
			break
		}
		size /= 1024
		spec = s.scaled
		unit = append(unit[:0], prefix, 'B')
	}
	s.digits = strconv.AppendFloat(s.digits[:0], max(size, 0), 'f', -1, 64)
	return spec.Append(dst, [][]byte{s.digits, unit})
}
