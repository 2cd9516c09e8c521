package number

import (
	"bytes"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"unicode/utf8"

	"strbox/core/text/chars"
	"strbox/core/text/vector"
)

// maxZeros is the number of zeros that an exponent may add to an integer.
const maxZeros = 10_000

// An Integer is a whole number of any size. It keeps the digits that it was
// read from, so decimal to decimal takes linear time.
type Integer struct {
	// digits has no leading zero, and so is empty for 0.
	digits   []byte
	base     uint8
	Negative bool
}

// ParseInteger reads a whole number: 010 is ten, 0x, 0o and 0b name a base,
// and 4.0 and 1e3 count. The result may refer to text.
func ParseInteger(text []byte) (Integer, error) {
	if digits, rest := cutDigits(text, 10); len(rest) == 0 && len(digits) > 0 {
		return Integer{digits: withoutLeadingZeros(digits), base: 10}, nil
	}
	n, ok := scan(chars.WhiteSpace.Trim(text))
	if !ok {
		return Integer{}, notNumber(text)
	}
	digits := n.whole
	if len(n.fraction) > 0 {
		digits = slices.Concat(n.whole, n.fraction)
	}
	digits = withoutLeadingZeros(digits)
	switch zeros := n.exponent - len(n.fraction); {
	case len(digits) == 0:
		n.negative = false
	case zeros > maxZeros:
		return Integer{}, fmt.Errorf("the exponent of %s would build a huge integer; at most %d zeros are added",
			chars.Quote(text), maxZeros)
	case zeros > 0:
		digits = slices.Concat(digits, bytes.Repeat([]byte("0"), zeros))
	case len(bytes.TrimRight(digits, "0")) > len(digits)+zeros:
		return Integer{}, fmt.Errorf("%s is not an integer", chars.Quote(text))
	default:
		digits = digits[:len(digits)+zeros]
	}
	return Integer{digits, uint8(n.base), n.negative}, nil
}

func withoutLeadingZeros(digits []byte) []byte {
	for len(digits) > 0 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

// IsZero reports whether n is 0.
func (n Integer) IsZero() bool { return len(n.digits) == 0 }

// magnitude returns the absolute value of n, if it fits.
func (n Integer) magnitude() (value uint64, fits bool) {
	for _, digit := range n.digits {
		if value >= 1<<60 {
			return 0, false
		}
		value = value*uint64(n.base) + uint64(chars.Digit(digit))
	}
	return value, true
}

// AppendDigits appends the absolute value of n in a base, with small letters.
func (n Integer) AppendDigits(dst []byte, base int) []byte {
	if base == 10 && n.base == 10 && !n.IsZero() {
		return vector.Append(dst, n.digits)
	}
	if value, fits := n.magnitude(); fits {
		return strconv.AppendUint(dst, value, base)
	}
	return parseBig(n.digits, int(n.base)).Append(dst, base)
}

// ParseCodePoint reads an integer that is the code point of a character.
func ParseCodePoint(text []byte) (rune, error) {
	n, err := ParseInteger(text)
	if err != nil {
		return 0, err
	}
	value, fits := n.magnitude()
	if !fits || n.Negative || value > utf8.MaxRune || !utf8.ValidRune(rune(value)) {
		return 0, fmt.Errorf("%s is not the code point of a character", chars.Quote(text))
	}
	return rune(value), nil
}

// parseBig reads long runs of digits in halves, since big.Int.SetString is quadratic.
func parseBig(digits []byte, base int) *big.Int {
	if len(digits) <= 2000 {
		value, _ := new(big.Int).SetString("0"+string(digits), base)
		return value
	}
	half := len(digits) / 2
	scale := power(base, len(digits)-half)
	value := parseBig(digits[:half], base)
	value.Mul(value, scale)
	return value.Add(value, parseBig(digits[half:], base))
}
