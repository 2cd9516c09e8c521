package format

import (
	"bytes"
	"fmt"
	"math"
	"strconv"

	"strbox/core/resource/limit"
	"strbox/core/text/chars"
	"strbox/core/text/number"
)

func (v *verb) sign(negative bool) string {
	switch {
	case negative:
		return "-"
	case v.plus:
		return "+"
	case v.space:
		return " "
	}
	return ""
}

func (s *Spec) appendInteger(dst []byte, v *verb, value []byte, room limit.Bytes) ([]byte, error) {
	n, err := number.ParseInteger(value)
	if err != nil {
		return dst, err
	}
	if n.Negative && v.letter == 'u' {
		return dst, fmt.Errorf("%s is negative; use %%d", chars.Quote(value))
	}
	prefix := v.sign(n.Negative)
	base := 10
	switch v.letter {
	case 'b':
		base = 2
	case 'o':
		base = 8
	case 'x', 'X':
		base = 16
	}
	digits := s.scratch[:0]
	if v.precision != 0 || !n.IsZero() {
		digits = n.AppendDigits(digits, base)
	}
	s.scratch = digits
	if v.letter == 'X' {
		upperHex(digits)
	}
	zeros := max(v.precision-len(digits), 0)
	if v.sharp && len(digits) > 0 {
		switch {
		case base == 2, base == 16:
			prefix += "0" + string(v.letter)
		case base == 8 && !n.IsZero():
			zeros = max(zeros, 1)
		}
	}
	if v.grouped && base == 10 {
		digits = groupThousands(digits)
		s.scratch = digits
	}
	gap := v.width - len(prefix) - zeros - len(digits)
	if v.zero && v.precision < 0 && gap > 0 {
		zeros += gap
		gap = 0
	}
	return v.appendField(dst, prefix, zeros, digits, gap, room)
}

// groupThousands puts commas, in place, among the digits that start text.
func groupThousands(text []byte) []byte {
	end := len(text) - len(bytes.TrimLeft(text, decimalDigits))
	commas := max(end-1, 0) / 3
	text = append(text, make([]byte, commas)...)
	copy(text[end+commas:], text[end:])
	for ; commas > 0; commas-- {
		end -= 3
		copy(text[end+commas:], text[end:end+3])
		text[end+commas-1] = ','
	}
	return text
}

func upperHex(hexDigits []byte) {
	for i, digit := range hexDigits {
		if digit >= 'a' {
			hexDigits[i] -= 'a' - 'A'
		}
	}
}

// floatLetter returns the letter of a float verb as package strconv knows it.
func (v *verb) floatLetter() byte {
	if v.letter == 'F' {
		return 'f'
	}
	return v.letter
}

// maxFloatPrecision is the greatest precision that package fmt takes.
const maxFloatPrecision = 1_000_000

func (s *Spec) appendFloat(dst []byte, v *verb, value []byte, room limit.Bytes) ([]byte, error) {
	x, err := number.ParseFloat(value)
	if err != nil {
		return dst, err
	}
	precision := v.precision
	if precision > maxFloatPrecision {
		if err := room.Check(precision); err != nil {
			return dst, err
		}
		return dst, fmt.Errorf("the precision of a float is at most %d", maxFloatPrecision)
	}
	if precision < 0 && v.letter != 'g' && v.letter != 'G' {
		precision = 6
	}
	prefix := v.sign(math.Signbit(x))
	body := s.scratch[:0]
	padWithZeros := v.zero
	switch {
	case v.letter == 'F' && math.IsNaN(x):
		body = append(body, "NAN"...)
		padWithZeros = false
	case v.letter == 'F' && math.IsInf(x, 0):
		body = append(body, "INF"...)
		padWithZeros = false
	case math.IsNaN(x):
		body = append(body, "NaN"...)
		padWithZeros = false
	case math.IsInf(x, 0):
		body = append(body, "Inf"...)
		padWithZeros = false
		if prefix == "" {
			prefix = "+"
		}
	case v.sharp && precision < 0:
		body = fmt.Appendf(body, "%#"+string(v.letter), math.Abs(x))
	case v.sharp:
		body = fmt.Appendf(body, "%#.*"+string(v.letter), precision, math.Abs(x))
	default:
		body = strconv.AppendFloat(body, math.Abs(x), v.floatLetter(), precision, 64)
	}
	if v.grouped {
		body = groupThousands(body)
	}
	s.scratch = body
	gap := v.width - len(prefix) - len(body)
	if padWithZeros {
		return v.appendField(dst, prefix, gap, body, 0, room)
	}
	return v.appendField(dst, prefix, 0, body, gap, room)
}
