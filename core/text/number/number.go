// Package number reads numbers from text and writes them back.
package number

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"strbox/core/text/chars"
)

// literal is a number cut into its parts. Its value is whole.fraction × 10^exponent.
type literal struct {
	negative        bool
	base            int
	whole, fraction []byte
	exponent        int
}

// scan reads a number that has no space around it.
func scan(text []byte) (n literal, ok bool) {
	n.negative, text = cutSign(text)
	n.base = 10
	if len(text) > 2 && text[0] == '0' {
		switch text[1] {
		case 'b', 'B':
			n.base = 2
		case 'o', 'O':
			n.base = 8
		case 'x', 'X':
			n.base = 16
		}
		if n.base != 10 {
			text = text[2:]
		}
	}
	n.whole, text = cutDigits(text, n.base)
	if n.base == 10 && len(text) > 0 && text[0] == '.' {
		n.fraction, text = cutDigits(text[1:], 10)
	}
	if n.base == 10 && len(text) > 0 && text[0]|0x20 == 'e' {
		negative, unsigned := cutSign(text[1:])
		var digits []byte
		digits, text = cutDigits(unsigned, 10)
		if len(digits) == 0 {
			return n, false
		}
		for _, digit := range digits {
			n.exponent = min(n.exponent, math.MaxInt/100)*10 + int(digit-'0')
		}
		if negative {
			n.exponent = -n.exponent
		}
	}
	return n, len(text) == 0 && len(n.whole)+len(n.fraction) > 0
}

func cutSign(text []byte) (negative bool, rest []byte) {
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		return text[0] == '-', text[1:]
	}
	return false, text
}

func cutDigits(text []byte, base int) (digits, rest []byte) {
	end := 0
	for end < len(text) && chars.Digit(text[end]) < base {
		end++
	}
	return text[:end], text[end:]
}

func notNumber(text []byte) error {
	if bytes.IndexByte(text, ',') >= 0 {
		return fmt.Errorf("%s is not a number: it has a comma; write a decimal point, and no separators",
			chars.Quote(text))
	}
	return fmt.Errorf("%s is not a number", chars.Quote(text))
}

// ParseFloat reads the nearest IEEE double. It takes inf and nan too.
func ParseFloat(text []byte) (float64, error) {
	trimmed := chars.WhiteSpace.Trim(text)
	n, ok := scan(trimmed)
	var value float64
	switch {
	case !ok:
		special, err := strconv.ParseFloat(string(trimmed), 64)
		if err != nil || !math.IsInf(special, 0) && !math.IsNaN(special) {
			return 0, notNumber(text)
		}
		return special, nil
	case n.base == 10:
		value, _ = strconv.ParseFloat(string(trimmed), 64) // the one error left gives infinity
	default:
		value, _ = new(big.Float).SetInt(parseBig(n.whole, n.base)).Float64()
		if n.negative {
			value = -value
		}
	}
	if math.IsInf(value, 0) {
		return 0, fmt.Errorf("%s is too large for a float", chars.Quote(text))
	}
	return value, nil
}
